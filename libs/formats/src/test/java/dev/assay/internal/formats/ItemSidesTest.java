package dev.assay.internal.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.ItemSides;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Whom an order names, in problems as they are read and then stored. */
class ItemSidesTest {
    private static Map<String, String> sides(String name, String text, String... settings) {
        return new ItemSides(ProblemFile.stored(AssayWriter.zipped(Samples.read(name, text, settings)))
                        .constraints())
                .of(0);
    }

    private static Map<String, String> edge(String... vertices) {
        return sides(
                "edge.json",
                Json.write(Map.of(
                        "format",
                        "assay/1",
                        "kind",
                        "matching",
                        "items",
                        List.of(Map.of("id", "x", "vertices", List.of(vertices))))));
    }

    @Test
    void anArcWithAnOpaqueIdNamesDonorAndRecipient() {
        assertThat(sides("pool.csv", "id,donor,paired_with,recipient\nx,d1,r1,r2\ny,d2,r2,r1\n"))
                .isEqualTo(Map.of("donor", "d1", "recipient", "r2"));
    }

    @Test
    void aNameOnBothSidesStaysAsItWasGiven() {
        assertThat(sides("jobs.csv", "left,right\n1,2\n2,1\n")).isEqualTo(Map.of("left", "1", "right", "2"));
        assertThat(edge("hand (left)", "glove")).isEqualTo(Map.of("left", "hand (left)", "right", "glove"));
    }

    @Test
    void otherEdgesNameTheirVerticesAndAPackingNobody() {
        assertThat(edge("c", "a", "b")).isEqualTo(Map.of("vertex 1", "c", "vertex 2", "a", "vertex 3", "b"));
        assertThat(sides("cables.csv", "from,to\nb,a\na,c\n", "as", "forest"))
                .isEqualTo(Map.of("left", "b", "right", "a"));
        assertThat(sides("packing.csv", "id,uses:room\na,1\ncapacity,1\n")).isEmpty();
    }

    @Test
    void theNamesOfAHugeEdgeFitInARecord() {
        assertThat(Json.write(edge(IntStream.range(0, 1000)
                                .mapToObj(i -> i + "x".repeat(400))
                                .toArray(String[]::new)))
                        .length())
                .isLessThan(100_000);
    }
}
