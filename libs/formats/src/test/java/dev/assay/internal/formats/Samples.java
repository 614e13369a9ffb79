package dev.assay.internal.formats;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.options.Settings;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.read.ReadOptions;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPOutputStream;

/** Reads and writes problems as text. */
final class Samples {
    private Samples() {}

    static ProblemFile file(String name, byte[] bytes, String... settings) {
        Map<String, String> given = new HashMap<>();
        for (int i = 0; i < settings.length; i += 2) {
            given.put(settings[i], settings[i + 1]);
        }
        return ProblemFile.read(Input.of(name, bytes), ReadOptions.from(new Settings(given)));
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
