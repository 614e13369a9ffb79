package dev.assay.internal.oracle.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.oracle.actions.ResultRecorder;
import io.smallrye.config.SmallRyeConfigBuilder;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SettingsTest {
    private static Lab lab(String settings) {
        SmallRyeConfigBuilder config = new SmallRyeConfigBuilder().withMapping(LabSettings.class);
        for (String setting : settings.split(" ")) {
            config.withDefaultValue("assay.labs.north." + setting.split("=", 2)[0], setting.split("=", 2)[1]);
        }
        LabSettings.LabKeys entry =
                config.build().getConfigMapping(LabSettings.class).byName().get("north");
        Lab lab = new Lab(
                "north",
                entry,
                null,
                new ResultRecorder(null, "north", VocabularySettings.of("north", entry)),
                Optional.empty());
        SettingsCheck.refuseUnsuited(lab);
        return lab;
    }

    @Test
    void aProtocolsSettingStandsInItsGroup() {
        assertThat(Hl7Settings.of(lab("type=hl7 hl7.listen-port=1 hl7.facility=F hl7.application=A")))
                .isEqualTo(new Hl7Settings(1, "127.0.0.1", false, "A", "F", "P"));
        assertThat(FhirSettings.of(lab("type=fhir fhir.token=t")).token()).hasValue("t");
    }

    @ParameterizedTest
    @CsvSource({
        "type=hl7 listen-port=1,north.listen-port must be renamed to assay.labs.north.hl7.listen-port",
        "type=fhir fhir.token=t token=t,renamed to assay.labs.north.fhir.token",
        "type=webhook secrets=x,renamed to assay.labs.north.webhook.secrets",
        "type=webhook listen-port=1,north.listen-port does not apply to a lab of the type webhook",
        "type=hl7 fhir.owner=x,north.fhir.owner does not apply to a lab of the type hl7",
        "type=fhir secrets=x,north.secrets does not apply to a lab of the type fhir",
        "type=kafka url=http://127.0.0.1,north.url does not apply",
        "type=manual codes=T,north.codes does not apply",
        "type=hl7 pass=x fail=X,a second meaning",
        "type=hl7 codes=T ignore-codes=t,north.ignore-codes",
        "type=hl7 thresholds.T.pass=<1 thresholds.T.fail=>2,codes does not name",
        "type=hl7 codes=T thresholds.T.pass=<3 thresholds.T.fail=>2,do not overlap"
    })
    void aSettingThatWouldDoNothingOrContradictsAnotherIsRefused(String settings, String message) {
        assertThatThrownBy(() -> lab(settings)).hasMessageContaining(message);
    }
}
