package dev.assay.internal.formats.hla;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The WHO's tables, read with none of the product's code. */
final class WhoTables {
    private WhoTables() {}

    static Path folder() {
        Path folder = Path.of("../../../shared/data/hla");
        org.junit.jupiter.api.Assumptions.assumeTrue(
                Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
                "The WHO's tables are not in ../shared/data/hla");
        return folder;
    }

    static List<String[]> rows(String file) {
        try (Stream<String> lines = Files.lines(folder().resolve(file))) {
            return lines.filter(line -> !line.startsWith("#"))
                    .map(line -> line.strip().split(";", -1))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
