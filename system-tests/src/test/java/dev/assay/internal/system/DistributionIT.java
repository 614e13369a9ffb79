package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.events.Payload;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked elsewhere, on a real pool. The plan is checked against the file by this test's own code. */
class DistributionIT {
    @TempDir
    Path folder;

    @Test
    @Timeout(600)
    void runsARealPoolToACertifiedPlanAndLeavesNothingBehind() throws Exception {
        Path pool = Workspace.shared("preflib/00036-00000127.wmd");
        assertThat(new ProcessBuilder(
                                "tar",
                                "xzf",
                                Workspace.ROOT
                                        .resolve("cli/target/assay.tar.gz")
                                        .toString())
                        .directory(folder.toFile())
                        .start()
                        .waitFor())
                .isZero();
        checkContents(folder.resolve("assay"));
        Path scratch = Files.createDirectory(folder.resolve("scratch"));
        ProcessBuilder builder = new ProcessBuilder(Assay.flatten(
                        folder.resolve("assay/assay"), "run", pool, "--p", 0.7, "--epsilon", 0.05, "--json"))
                .directory(scratch.toFile())
                .redirectError(folder.resolve("err").toFile());
        builder.environment().put("ASSAY_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Djava.io.tmpdir=" + scratch);
        Process run = builder.start();
        String out = new String(run.getInputStream().readAllBytes(), UTF_8);
        JsonNode report = new Assay(run.waitFor(), out, Files.readString(folder.resolve("err"))).json();

        assertThat(report.get("stopReason").asText()).isEqualTo("certified");
        assertThat(report.get("value").asInt())
                .isEqualTo(report.get("selected").size())
                .isGreaterThanOrEqualTo(
                        (int) Math.ceil(0.95 * report.get("upperBound").asInt()));
        checkExchanges(report, Files.readAllLines(pool));
        assertThat(ProcessHandle.allProcesses())
                .noneMatch(process -> process.info().commandLine().orElse("").contains(folder.toString()));
        assertThat(scratch).isDirectoryNotContaining("glob:**/assay-*");
        solvesWithNowhereToUnpack(folder.resolve("assay"));
        readsAccentsInThePlainLocale(folder.resolve("assay"));
    }

    /** The shell makes the names, since this test's own locale may be plain too. */
    private static void readsAccentsInThePlainLocale(Path home) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        "sh",
                        "-c",
                        "e=$(printf '\\303\\251'); mkdir $e; cp examples/assignment.json $e/$e.json; ./assay check $e/$e.json; rm -r $e")
                .directory(home.toFile())
                .redirectErrorStream(true);
        builder.environment().keySet().removeIf(name -> name.startsWith("LC_"));
        builder.environment().put("LANG", "C");
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .contains("bipartite-matching");
    }

    /** The first start has unpacked the native libraries for all later ones. */
    private static void solvesWithNowhereToUnpack(Path home) throws Exception {
        ProcessBuilder builder = new ProcessBuilder(
                        Assay.flatten(home.resolve("assay"), "simulate", home.resolve("examples/kidney-pool.json")))
                .redirectErrorStream(true);
        builder.environment().put("ASSAY_JAVA_OPTS", "-Djna.tmpdir=" + home.resolve("VERSION/none"));
        assertThat(new String(builder.start().getInputStream().readAllBytes(), UTF_8))
                .contains("ended certified");
    }

    /** The first bytes of each library say which processor it is for. */
    private static void checkContents(Path home) throws IOException {
        List<Path> files;
        try (Stream<Path> all = Files.walk(home)) {
            files = all.filter(path -> Files.isRegularFile(path, java.nio.file.LinkOption.NOFOLLOW_LINKS)
                            && path.toString().endsWith(".jar"))
                    .toList();
        }
        List<String> digests = new ArrayList<>();
        for (Path file : files) {
            digests.add(Payload.digest(Files.readAllBytes(file)));
        }
        assertThat(digests).doesNotHaveDuplicates();
        assertThat(files).noneMatch(file -> file.toString().matches(".*(windows|alpine).*"));
        for (String service : List.of("planner", "rounding")) {
            try (java.util.zip.ZipFile engine = new java.util.zip.ZipFile(
                    home.resolve("services/" + service + "/lib/main/dev.assay.assay-core-0.3.0.jar")
                            .toFile())) {
                for (Map.Entry<String, String> library : Map.of(
                                "linux-x86-64/libhighs.so.1",
                                "7f454c46.{28}3e00",
                                "linux-aarch64/libhighs.so.1",
                                "7f454c46.{28}b700",
                                "darwin-x86-64/libhighs.1.dylib",
                                "cffaedfe07000001.*",
                                "darwin-aarch64/libhighs.1.dylib",
                                "cffaedfe0c000001.*")
                        .entrySet()) {
                    assertThat(HexFormat.of()
                                    .formatHex(engine.getInputStream(engine.getEntry("highs/" + library.getKey()))
                                            .readNBytes(20)))
                            .matches(library.getValue());
                }
            }
        }
    }

    private static void checkExchanges(JsonNode report, List<String> file) {
        Set<String> passed = report.get("queries")
                .valueStream()
                .filter(query -> query.get("value").asInt() == 1)
                .map(query -> query.get("id").asText())
                .collect(Collectors.toSet());
        List<String> donors = new ArrayList<>();
        List<String> recipients = new ArrayList<>();
        for (String kind : List.of("cycles", "chains")) {
            for (JsonNode exchange : report.get(kind)) {
                List<String> giving = exchange.findValuesAsText("donor");
                List<String> getting = exchange.findValuesAsText("recipient");
                assertThat(giving).hasSizeBetween(1, 3);
                assertThat(giving.subList(1, giving.size())).isEqualTo(getting.subList(0, giving.size() - 1));
                if (kind.equals("cycles")) {
                    assertThat(getting).endsWith(giving.get(0));
                } else {
                    assertThat(file).anyMatch(line -> line.matches("# ALTERNATIVE NAME " + giving.get(0) + ": Alt.*"));
                }
                donors.addAll(giving);
                recipients.addAll(getting);
            }
        }
        assertThat(donors).doesNotHaveDuplicates().hasSize(report.get("value").asInt());
        assertThat(recipients).doesNotHaveDuplicates();
        for (int i = 0; i < donors.size(); i++) {
            assertThat(file).contains(donors.get(i) + "," + recipients.get(i) + ",1.0");
            assertThat(passed).contains(donors.get(i) + ">" + recipients.get(i));
        }
    }
}
