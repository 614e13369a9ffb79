package dev.assay.internal.formats.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** How a file's bytes are text, and how many of them are a byte-order mark. */
record Encoding(Charset charset, int markLength, boolean guessed) {
    private static final Charset WESTERN = Charset.forName("windows-1252");
    private static final List<Charset> UNICODE = List.of(
            UTF_8,
            Charset.forName("UTF-32LE"),
            Charset.forName("UTF-32BE"),
            StandardCharsets.UTF_16LE,
            StandardCharsets.UTF_16BE);

    static Encoding of(String name, byte[] bytes, @Nullable Charset declared) {
        Encoding encoding = marked(bytes).orElseGet(() -> unmarked(bytes, declared));
        if (!isText(bytes, encoding.charset)) {
            throw new InvalidInputException(name + ": it is not text in " + encoding.charset
                    + ". Save it as UTF-8, or name its code page with the option encoding.");
        }
        return encoding;
    }

    private static Optional<Encoding> marked(byte[] bytes) {
        for (Charset charset : UNICODE) {
            byte[] mark = "\uFEFF".getBytes(charset);
            int length = 0;
            // Tools that each add a mark can leave several.
            while (length + mark.length <= bytes.length
                    && Arrays.equals(bytes, length, length + mark.length, mark, 0, mark.length)) {
                length += mark.length;
            }
            if (length > 0) {
                return Optional.of(new Encoding(charset, length, false));
            }
        }
        return Optional.empty();
    }

    private static Encoding unmarked(byte[] bytes, @Nullable Charset declared) {
        int[] zeros = new int[2];
        int sample = Math.min(bytes.length, 512);
        for (int i = 0; i < sample; i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        if (Math.max(zeros[0], zeros[1]) > sample / 4) {
            return new Encoding(zeros[0] > zeros[1] ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE, 0, false);
        }
        if (isText(bytes, UTF_8)) {
            return new Encoding(UTF_8, 0, false);
        }
        return new Encoding(requireNonNullElse(declared, WESTERN), 0, declared == null);
    }

    private static boolean isText(byte[] bytes, Charset charset) {
        char[] buffer = new char[1 << 14];
        try (Reader reader = new InputStreamReader(new ByteArrayInputStream(bytes), charset.newDecoder())) {
            for (int read = 0; read >= 0; read = reader.read(buffer)) {
                for (int i = 0; i < read; i++) {
                    if (buffer[i] == 0) {
                        return false;
                    }
                }
            }
            return true;
        } catch (IOException e) {
            return false;
        }
    }
}
