package dev.assay.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.table.TableTemplate;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TableTemplateTest {
    private static Input file(TableTemplate template, String extension) {
        String name = template.label() + "." + extension;
        return Input.of(name, template.table().asFile(name));
    }

    @ParameterizedTest
    @CsvSource({"assignment,3", "matrix,8", "measurements,3", "pairs,3", "packing,2", "kidney,3", "people,2"})
    void aTemplateIsAProblemAsItStands(String kind, int items) {
        for (String extension : List.of("csv", "xlsx")) {
            assertThat(ProblemFile.read(file(TableTemplate.named(kind), extension), ReadOptions.NONE)
                            .problem()
                            .size())
                    .isEqualTo(items);
        }
    }

    @Test
    void theListsAndTheKnownResultsGoTogether() {
        Input lists = Input.together(Stream.of(TableTemplate.DONORS, TableTemplate.RECIPIENTS, TableTemplate.ANTIGENS)
                .map(list -> file(list, "xlsx"))
                .toList());
        Problem pool = ProblemFile.read(lists, ReadOptions.NONE)
                .knowing(file(TableTemplate.KNOWN, "csv"))
                .problem();
        assertThat(pool.items()).extracting(Item::id).containsExactlyInAnyOrder("D1>R2", "D2>R1");
        assertThat(pool.possibleQueries()).isZero();
    }
}
