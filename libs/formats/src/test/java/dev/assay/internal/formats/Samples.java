package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Settings;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.GZIPOutputStream;

/** Reads and writes problems as text. */
final class Samples {
    private Samples() {}

    static ProblemFile file(String name, byte[] bytes, String... settings) {
        return file(Input.of(name, bytes), settings);
    }

    /** Files by their names. An empty one is left out. */
    static ProblemFile lists(Map<String, String> files, String... settings) {
        return file(
                Input.together(new TreeMap<>(files)
                        .entrySet().stream()
                                .filter(file -> !file.getValue().isEmpty())
                                .map(file ->
                                        Input.of(file.getKey(), file.getValue().getBytes(UTF_8)))
                                .toList()),
                settings);
    }

    private static ProblemFile file(Input input, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        return ProblemFile.read(input, ReadOptions.from(new Settings(given)));
    }

    static Problem read(String name, String text, String... settings) {
        return file(name, text.getBytes(UTF_8), settings).problem();
    }

    static String text(Problem problem) {
        return new String(Input.of("written", AssayWriter.zipped(problem)).bytes(), UTF_8);
    }

    static List<String> ids(Problem problem) {
        return problem.items().stream().map(Item::id).toList();
    }

    static byte[] gzip(byte[] bytes) throws IOException {
        ByteArrayOutputStream zipped = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(zipped)) {
            out.write(bytes);
        }
        return zipped.toByteArray();
    }
}
