package dev.assay.internal.model.options;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.assay.internal.model.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatalogueTest {
    private static final List<CampaignOption<?>> OF_A_CAMPAIGN =
            Catalogue.of(OptionScope.READING, OptionScope.PLANNING, OptionScope.RUNNING, OptionScope.PREVIEW);

    @ParameterizedTest
    @CsvSource({
        "epsilon,1,below 1",
        "epsilon,x,not a number",
        "p,0,above 0",
        "p,120%,at most 1",
        "replan-at,0,above 0",
        "rounds,-1,whole number",
        "max-cycle,2.5,whole number",
        "budget,-1,negative",
        "strategy,best,frugal",
        "deadline,0d,above 0",
        "deadline,7,like 5d",
        "mishaps,fire,some of",
        "oracle,a/b,short name",
        "encoding,none,unknown",
        "approve,yes,true or false",
        "bugdet,1,budget"
    })
    void aBadValueIsNamedWithItsRemedy(String name, String value, String remedy) {
        assertThatThrownBy(() -> Settings.checked(Map.of(name, value), OF_A_CAMPAIGN))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(name, remedy);
    }

    @Test
    void valuesAreReadAsPeopleWriteThem() {
        assertThat(Stream.of("0.7", "70%", "70 %", "0,7").map(Catalogue.P::parse))
                .containsOnly(0.7);
        assertThat(Catalogue.DEADLINE.parse("36h")).hasHours(36);
        assertThat(Settings.NONE.get(Catalogue.EPSILON)).isEqualTo(50_000);
    }

    @Test
    void namesAreUniqueAndDefaultsAreValid() {
        assertThat(OF_A_CAMPAIGN).map(CampaignOption::name).doesNotHaveDuplicates();
        assertThat(OF_A_CAMPAIGN)
                .filteredOn(option -> option.absent().isValue())
                .isNotEmpty()
                .allSatisfy(
                        option -> assertThat((Object) Settings.NONE.get(option)).isNotNull());
    }

    @Test
    void theManualHasTheCataloguesTables() throws IOException {
        Path page = Path.of(System.getProperty("assay.root"), "docs/options.md");
        String text = Files.readString(page);
        for (OptionScope scope : OptionScope.values()) {
            String mark = "<!-- " + scope + " -->\n";
            String table = Catalogue.of(scope).stream()
                    .map(CatalogueTest::row)
                    .collect(joining("", mark + "| option | meaning | values | default |\n|---|---|---|---|\n", ""));
            assertThat(text).contains(mark);
            text = text.replaceFirst(mark + "(\\|.*\n)*", Matcher.quoteReplacement(table));
        }
        if (Boolean.getBoolean("assay.regenerate")) {
            Files.writeString(page, text);
        }
        assertThat(Files.readString(page)).as("run with -Dassay.regenerate").isEqualTo(text);
    }

    private static String row(CampaignOption<?> option) {
        return "| `%s` | %s | %s | %s |\n"
                .formatted(
                        option.name(),
                        option.help(),
                        option.isFlag() ? "a flag" : option.type().limits(),
                        option.absent().text());
    }
}
