package dev.assay.internal.system;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Where the tests find the checkout, the packaged product and the public data. */
final class Workspace {
    static final Path ROOT = Path.of(System.getProperty("assay.root"));
    static final Path DISTRIBUTION = ROOT.resolve("cli/target/assay/assay");

    static final Path RELEASED = ROOT.resolve("system-tests/src/test/resources/released");

    private Workspace() {}

    static List<Path> productClasses() {
        try (Stream<Path> modules = Stream.concat(Files.list(ROOT), Files.list(ROOT.resolve("libs")))) {
            return modules.filter(module -> !module.endsWith("benchmarks"))
                    .map(module -> module.resolve("target/classes"))
                    .filter(Files::isDirectory)
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static Map<String, String> settings(Path file) {
        try (Reader text = Files.newBufferedReader(file)) {
            Properties settings = new Properties();
            settings.load(text);
            return settings.stringPropertyNames().stream()
                    .collect(Collectors.toMap(name -> name, settings::getProperty));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static String example(String name) {
        return ROOT.resolve("examples").resolve(name).toString();
    }

    /** Skips the test where the data is absent, except in CI. */
    static Path shared(String file) {
        Path data = ROOT.resolveSibling("shared").resolve("data");
        assumeTrue(
                Files.isDirectory(data) || "true".equals(System.getenv("CI")),
                "The public test data is not in ../shared/data");
        return data.resolve(file);
    }
}
