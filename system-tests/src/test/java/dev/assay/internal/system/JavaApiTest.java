package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import dev.assay.api.Campaign;
import dev.assay.api.Problem;
import dev.assay.internal.contract.json.Json;
import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compares {@code dev.assay.api} with the released signatures, which are never edited. */
class JavaApiTest {
    @TempDir
    Path folder;

    @Test
    void whatWasReleasedStillCompilesAndLinks() throws IOException {
        assertThat(breaks(released(source -> source))).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "int rounds(),long rounds(),rounds",
        "int rounds(),int roundCount(),roundCount",
        "List<String> ask(),List<Integer> ask(),ask"
    })
    void aRemovalOrAChangedTypeIsNoticed(String now, String then, String method) throws IOException {
        assertThat(breaks(released(source -> source.replace(now, then))))
                .singleElement()
                .asString()
                .endsWith(method);
    }

    private Path released(UnaryOperator<String> edit) throws IOException {
        Path classes = folder.resolve("classes");
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-d", classes.toString()));
        try (Stream<Path> sources = Files.list(Workspace.RELEASED.resolve("api"))) {
            for (Path source : sources.toList()) {
                arguments.add(
                        Files.writeString(folder.resolve(source.getFileName()), edit.apply(Files.readString(source)))
                                .toString());
            }
        }
        run("javac", arguments.toArray(String[]::new));
        return classes;
    }

    private List<String> breaks(Path released) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        List<String> breaks = new ArrayList<>();
        for (JApiClass type : new JarArchiveComparator(options)
                .compare(
                        archive(released, "released"),
                        archive(Workspace.ROOT.resolve("libs/api/target/classes"), "today"))) {
            List<String> methods = type.getMethods().stream()
                    .filter(JavaApiTest::isBroken)
                    .map(method -> type.getFullyQualifiedName() + "." + method.getName())
                    .toList();
            breaks.addAll(methods.isEmpty() && isBroken(type) ? List.of(type.getFullyQualifiedName()) : methods);
        }
        return breaks.stream().distinct().toList();
    }

    private static boolean isBroken(JApiCompatibility part) {
        return !part.isBinaryCompatible() || !part.isSourceCompatible();
    }

    private JApiCmpArchive archive(Path classes, String name) {
        Path jar = folder.resolve(name + ".jar");
        run("jar", "cf", jar.toString(), "-C", classes.toString(), "dev/assay/api");
        return new JApiCmpArchive(jar.toFile(), name);
    }

    private static void run(String tool, String... arguments) {
        assertThat(ToolProvider.findFirst(tool).orElseThrow().run(System.out, System.err, arguments))
                .isZero();
    }

    @Test
    void aCampaignThatTheLastReleaseSavedGoesOnWithItsOwnTarget() throws IOException {
        Problem pool = Problem.read(Workspace.RELEASED.resolve("pool-v8.csv"));
        try (Campaign campaign = Campaign.resume(pool, Workspace.RELEASED.resolve("campaign-1.json"))) {
            assertThat(campaign.ask()).containsExactly("D2>R1", "D3>R4", "D4>R3");
            campaign.ask().forEach(id -> campaign.tell(id, true));

            assertThat(campaign.finish().selected()).hasSize(4);
            assertThat(Json.MAPPER
                            .readTree(campaign.finish().toJson())
                            .get("target")
                            .asText())
                    .isEqualTo("0.95");
        }
    }
}
