package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReplacementsTest {
    private static Input file(String name, String rows) {
        return Input.of(name, (rows.replace('/', '\n') + "\n").getBytes(UTF_8));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            recipients beside donors|false|donor,paired_with,blood_group,hla/D1,R1,A,A1|recipient,blood_group,unacceptable/R1,A,A2
            the same under headings of one's own|false|Nr,Partner,Gruppe,Typ/1,1,A,A1|Nr,Gruppe,Antik/1,A,A2
            lists with the same footer|false|Nr,Partner,Typ/1,1,A1/Confidential,,|Nr,Gruppe,Antik/1,A,A2/Confidential,,
            another centre's donors|false|donor,paired_with,blood_group,hla/D1,R1,A,A1|donor,paired_with,blood_group,hla/D2,R2,A,A1
            mended donors|true|donor,paired_with,blood_group,hla/D1,R1,Q,A1|donor,paired_with,blood_group,hla/D1,R1,A,A1
            a mended heading|true|Wer,Was,Note/ann,audit,1|Wer,Was,Wert/ann,audit,1
            another problem after a faulty one|true|left,right,value/a,b,lots|Wer,Was,Wert/ann,audit,1
            a matrix after lists|true|donor,paired_with,blood_group,hla/D1,R1,A,A1|,x,y/a,1,2/b,3,4
            """)
    void aSecondTableReplacesTheFirstUnlessItMayBelongBesideIt(
            String what, boolean replaces, String older, String newer) {
        assertThat(Replacements.takesThePlaceOf(file("new.csv", newer), file("old.csv", older), ReadOptions.NONE))
                .as(what)
                .isEqualTo(replaces);
    }

    @ParameterizedTest
    @CsvSource({"a.wmd,a.dat,false", "a.dat,a.wmd,false", "a.dat,b.wmd,true", "a.dat,b.dat,true", "a.wmd,b.wmd,true"})
    void aCompanionStaysOnlyBesideItsOwnPool(String older, String newer, boolean replaces) {
        assertThat(Replacements.takesThePlaceOf(file(newer, "1"), file(older, "2"), ReadOptions.NONE))
                .isEqualTo(replaces);
    }
}
