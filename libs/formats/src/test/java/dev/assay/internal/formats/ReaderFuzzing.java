package dev.assay.internal.formats;

import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import java.util.List;

/** The target for Jazzer: any bytes give a problem that can be stored and read again, or a message. CONTRIBUTING.md has the command. */
public final class ReaderFuzzing {
    private static final List<List<String>> SETTINGS = List.of(
            List.of(),
            List.of("as", "matching"),
            List.of("as", "bipartite"),
            List.of("as", "stable-set"),
            List.of("objective", "uk"),
            List.of("unit", "true"));

    private ReaderFuzzing() {}

    public static void fuzzerTestOneInput(byte[] bytes) {
        Problem problem;
        try {
            problem = Samples.file(
                            "fuzzed",
                            bytes,
                            SETTINGS.get(bytes.length % SETTINGS.size()).toArray(String[]::new))
                    .problem();
        } catch (InvalidInputException e) {
            return;
        }
        ProblemFile.stored(AssayWriter.zipped(problem));
    }
}
