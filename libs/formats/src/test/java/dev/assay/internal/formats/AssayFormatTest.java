package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Prior;
import dev.assay.internal.model.Problem;
import org.junit.jupiter.api.Test;

class AssayFormatTest {
    private static final Schema SCHEMA = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(AssayFormatTest.class.getResourceAsStream("/assay-1.schema.json"));

    @Test
    void defaultsAndImpliedIdsAreAsDocumented() {
        Problem problem = Samples.read("p.json", """
                {"items": [{"vertices": ["a", 7]}, {"vertices": ["a", 7], "high": 2.5}], "kind": "matching", "format": "assay/1"}""");
        assertThat(problem.items())
                .containsExactly(
                        new Item("a~7", 0, Decimals.ONE, 0.5, Decimals.ONE).withPrior(Prior.UNSTATED),
                        new Item("a~7#2", 0, 2_500_000, 0.5, Decimals.ONE).withPrior(Prior.UNSTATED));
    }

    @Test
    void allFaultsAreReportedAtOnceWithTheirLines() {
        String text = """
                {"format": "assay/1", "kind": "packing", "capacities": {"budget": 5}, "items": [
                 {"id": "a", "uses": {"budget": 1}, "hihg": 3},
                 {"id": "a", "uses": {"budget": 1}},
                 {"id": "b", "uses": {"budget": 1}, "low": 4, "high": 2},
                 {"id": "c", "uses": {"budget": 1}, "high": -1},
                 {"id": "d", "uses": {"budget": 1}, "p": 70},
                 {"id": "e", "uses": {"budgte": 1}}]}""";
        assertThat(SCHEMA.validate(text, InputFormat.JSON)).isNotEmpty();
        assertThatThrownBy(() -> Samples.read("p.json", text))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll(
                        "p.json, line 2: the key 'hihg'",
                        "Did you mean 'high'?",
                        "line 3: the id 'a' is already used on line 2",
                        "line 4: item 'b' has low (4) above high (2)",
                        "line 5: high (-1) is negative",
                        "line 6: item 'd' has p",
                        "line 7: the resource 'budgte'");
    }

    @Test
    void anItemThatNeverFitsIsLeftOutWithANotice() {
        ProblemFile file = Samples.file("p.json", """
                {"format": "assay/1", "kind": "packing", "capacities": {"r": 1}, "items": [{"id": "big", "uses": {"r": 2}}]}""".getBytes(UTF_8));
        assertThat(file.problem().possibleQueries()).isZero();
        assertThat(file.notices()).anyMatch(notice -> notice.contains("never fit") && notice.contains("big"));
    }
}
