package dev.assay.internal.system;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Runs the commands of the tutorial and the README's example as they are written, and looks for the output that they show. */
class TutorialIT {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^```(sh|text)\n(.*?)^```$");

    @TempDir
    Path folder;

    private void follow(String page, Map<String, String> environment) throws Exception {
        Path folder = Files.createTempDirectory(this.folder, "reader");
        Files.createSymbolicLink(folder.resolve("assay"), Workspace.DISTRIBUTION.resolve("assay"));
        Files.createSymbolicLink(folder.resolve("lib"), Workspace.DISTRIBUTION.resolve("lib"));
        Files.createSymbolicLink(folder.resolve("examples"), Workspace.ROOT.resolve("examples"));
        Map<String, String> blocks = BLOCK.matcher(page)
                .results()
                .filter(block -> !block.group(2).startsWith("./assay up"))
                .collect(Collectors.groupingBy(
                        block -> block.group(1), Collectors.mapping(block -> block.group(2), joining())));
        ProcessBuilder shell = new ProcessBuilder("sh", "-eu", "-c", blocks.get("sh"))
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("out").toFile());
        shell.environment().putAll(environment);
        Process process = shell.start();
        try {
            assertThat(process.waitFor(RunningStack.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
        } finally {
            process.destroy();
        }

        String output = Files.readString(folder.resolve("out"));
        assertThat(process.exitValue()).as(output).isZero();
        assertThat(output.lines().toList())
                .containsSubsequence(blocks.get("text")
                        .lines()
                        .filter(line -> !line.strip().equals("..."))
                        .toList());
    }

    @Test
    void theReadmeOpensWithARealExample() throws Exception {
        String readme = Files.readString(Workspace.ROOT.resolve("README.md"));
        follow(readme.substring(0, readme.indexOf("\n## ")).replaceAll("(?m)^mvn verify.*$", ""), Map.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"uncertainty", "programmes", "checks", "scientist"})
    void aWorkedExampleRunsAsWritten(String page) throws Exception {
        follow(Files.readString(Workspace.ROOT.resolve("docs/" + page + ".md")), Map.of());
    }

    @Test
    void theGuidesThatNeedAStackRunAsWritten() throws Exception {
        try (RunningStack stack = new RunningStack(Files.createDirectory(folder.resolve("stack")), Map.of())) {
            for (String guide : List.of("tutorial", "coordinator", "programmer")) {
                follow(
                        Files.readString(Workspace.ROOT.resolve("docs/" + guide + ".md")),
                        Map.of("ASSAY_URL", stack.url()));
            }
        }
    }
}
