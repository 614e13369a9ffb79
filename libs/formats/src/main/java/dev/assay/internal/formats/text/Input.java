package dev.assay.internal.formats.text;

import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** A user's file, unzipped and with its text encoding worked out. */
public final class Input {
    private final String name;
    private final byte[] bytes;
    private final Function<String, Optional<Input>> companions;
    private final @Nullable Charset declared;
    private final List<Input> others;
    private @Nullable Encoding encoding;

    private Input(
            String name,
            byte[] bytes,
            Function<String, Optional<Input>> companions,
            @Nullable Charset declared,
            List<Input> others) {
        this.others = others;
        this.name = name;
        this.bytes = bytes;
        this.companions = companions;
        this.declared = declared;
    }

    public static Input of(String name, byte[] content) {
        try {
            return new Input(name, unzipped(content), extension -> Optional.empty(), null, List.of());
        } catch (InvalidInputException e) {
            throw e.at(name);
        }
    }

    public static Input of(String name, InputStream content) throws IOException {
        return of(name, content.readNBytes(Limits.BYTES + 1));
    }

    public static Input of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(file + ": it is a folder. Name a file in it.");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw Limits.tooLarge().at(file.toString());
            }
            try (InputStream content = Files.newInputStream(file)) {
                return of(file.toString(), content).withCompanions(extension -> beside(file, extension));
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + ": there is no such file. Check the path.", e);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": it cannot be read (" + e + "). Check its permissions.", e);
        }
    }

    private static Optional<Input> beside(Path file, String extension) {
        String stem =
                file.getFileName().toString().replaceFirst("(?i)\\.gz$", "").replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz")
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(other -> !other.equals(file) && Files.isRegularFile(other))
                .findFirst()
                .map(Input::of);
    }

    private static byte[] unzipped(byte[] content) {
        Limits.count(content.length, Limits.BYTES, "bytes");
        if (content.length < 2 || content[0] != 0x1f || content[1] != (byte) 0x8b) {
            return content;
        }
        // Measured first, so that a small file which unzips to a huge one costs no memory.
        try (InputStream measured = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16);
                InputStream kept = new GZIPInputStream(new ByteArrayInputStream(content), 1 << 16)) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = 0; read >= 0; read = measured.read(buffer)) {
                size += read;
                if (size > Limits.BYTES) {
                    throw Limits.tooLarge();
                }
            }
            byte[] plain = new byte[(int) size];
            kept.readNBytes(plain, 0, plain.length);
            return plain;
        } catch (IOException e) {
            throw new InvalidInputException("its gzip data is damaged or cut short. Copy the file again.", e);
        }
    }

    /** Of files that came together, the one that is the problem, with the others beside it. */
    public static Input together(List<Input> files) {
        List<Input> problems = files.stream()
                .filter(file -> files.size() == 1 || !file.extension().matches("dat|ndds"))
                .toList();
        if (problems.isEmpty()
                || (problems.size() > 1
                        && !problems.stream().allMatch(file -> file.extension().matches("csv|tsv|txt|xlsx")))) {
            throw tooMany();
        }
        return problems.get(0)
                .withTables(problems.subList(1, problems.size()))
                .withCompanions(extension -> files.stream()
                        .filter(file -> files.size() > 1 && file.extension().equals(extension))
                        .findFirst());
    }

    public boolean startsWith(int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
    }

    /** With the files that belong beside it, found by their extension. */
    public Input withCompanions(Function<String, Optional<Input>> finder) {
        return new Input(name, bytes, finder, declared, others);
    }

    /** For text that is in no Unicode encoding. */
    public Input withCodePage(@Nullable Charset charset) {
        return new Input(
                name,
                bytes,
                companions,
                charset,
                others.stream().map(other -> other.withCodePage(charset)).toList());
    }

    /** With further tables of the same problem, as a pool's lists are. */
    public Input withTables(List<Input> more) {
        return new Input(name, bytes, companions, declared, more);
    }

    /** This one first. */
    public List<Input> tables() {
        return Stream.concat(Stream.of(this), others.stream()).toList();
    }

    public static InvalidInputException tooMany() {
        return new InvalidInputException(
                "give one problem file, with its .dat or .ndds if it has one; or a pool's lists of donors, recipients and antigens.");
    }

    public String name() {
        return name;
    }

    /** In lower case, without the dot, and looking past {@code .gz}. */
    public String extension() {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst("\\.gz$", "");
        return plain.substring(plain.lastIndexOf('.') + 1);
    }

    public Optional<Input> companion(String extension) {
        return companions.apply(extension).map(found -> found.withCodePage(declared));
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    public Reader reader() {
        int skipped = encoding().markLength();
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, skipped, bytes.length - skipped),
                encoding().charset());
    }

    /** The start of the text, for telling formats apart. */
    public String head() {
        int skipped = encoding().markLength();
        return new String(
                bytes,
                skipped,
                Math.min(bytes.length - skipped, 1 << 16),
                encoding().charset());
    }

    /** The end of the text. */
    public String tail() {
        // A multiple of four bytes, so that no code unit is cut in two.
        int length = Math.min(bytes.length - encoding().markLength(), 256);
        return new String(bytes, bytes.length - length, length, encoding().charset());
    }

    /** What the user should know about how the text was read. */
    public List<String> notices() {
        return encoding != null && encoding.guessed()
                ? List.of(
                        "The file is not Unicode, and was read as Windows-1252. If accents look wrong, name its code page with the option encoding.")
                : List.of();
    }

    private Encoding encoding() {
        if (encoding == null) {
            encoding = Encoding.of(name, bytes, declared);
        }
        return encoding;
    }
}
