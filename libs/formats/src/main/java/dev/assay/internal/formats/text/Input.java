package dev.assay.internal.formats.text;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.model.InvalidInputException;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;
import org.mozilla.universalchardet.UniversalDetector;
import org.tukaani.xz.XZInputStream;

/** A user's file, unzipped and with its text encoding worked out. */
public final class Input {
    private static final int MOST_KB_FOR_XZ = 128 << 10;
    private static final String PACKED = "(?i)\\.[gx]z$";

    private final String name;
    private final byte[] bytes;
    private final Function<String, Optional<Input>> companions;
    private final @Nullable Charset declared;
    private final List<Input> others;
    private final Map<Class<?>, Object> made = new HashMap<>();
    private final BooleanSupplier wanted;
    private @Nullable Charset charset;

    private Input(
            String name,
            byte[] bytes,
            Function<String, Optional<Input>> companions,
            @Nullable Charset declared,
            List<Input> others,
            BooleanSupplier wanted) {
        this.wanted = wanted;
        this.others = others;
        this.name = name;
        this.bytes = bytes;
        this.companions = companions;
        this.declared = declared;
    }

    public static Input of(String name, byte[] content) {
        try {
            return new Input(name, unzipped(content), extension -> Optional.empty(), null, List.of(), () -> true);
        } catch (InvalidInputException e) {
            throw e.at(name);
        }
    }

    public static Input of(String name, InputStream content) throws IOException {
        // Reading holds the bytes twice for a moment.
        int most = (int) Math.min(Limits.BYTES, Runtime.getRuntime().maxMemory() / 4);
        byte[] bytes = content.readNBytes(most + 1);
        if (bytes.length > most) {
            throw (most == Limits.BYTES ? Limits.tooLarge() : new InvalidInputException(Heap.TOO_SMALL)).at(name);
        }
        return of(name, bytes);
    }

    public static Input of(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new InvalidInputException(file + ": it is a folder. Name a file in it.");
            }
            if (Files.size(file) > Limits.BYTES) {
                throw Limits.tooLarge().at(file.toString());
            }
            try {
                Heap.requireRoomFor(Files.size(file));
            } catch (InvalidInputException e) {
                throw e.at(file.toString());
            }
            // A pipe has no size to go by.
            try (InputStream content = Files.newInputStream(file)) {
                return (Files.isRegularFile(file)
                                ? of(file.toString(), Files.readAllBytes(file))
                                : of(file.toString(), content))
                        .withCompanions(extension -> beside(file, extension));
            }
        } catch (NoSuchFileException e) {
            throw new InvalidInputException(file + ": there is no such file. Check the path.", e);
        } catch (IOException e) {
            throw new InvalidInputException(file + ": it cannot be read (" + e + "). Check its permissions.", e);
        }
    }

    private static Optional<Input> beside(Path file, String extension) {
        String stem = file.getFileName().toString().replaceFirst(PACKED, "").replaceFirst("\\.[^.]*$", "");
        return Stream.of(extension, extension.toUpperCase(Locale.ROOT), extension + ".gz", extension + ".xz")
                .map(ending -> file.resolveSibling(stem + "." + ending))
                .filter(other -> !other.equals(file) && Files.isRegularFile(other))
                .findFirst()
                .map(Input::of);
    }

    private static byte[] unzipped(byte[] content) {
        Limits.count(content.length, Limits.BYTES, "bytes");
        Optional<String> packing = startsWith(content, 0x1f, 0x8b)
                ? Optional.of("gzip")
                : Optional.of("xz").filter(unused -> startsWith(content, 0xfd, '7', 'z', 'X', 'Z'));
        if (packing.isEmpty()) {
            return content;
        }
        // Measured first, so that a small file which unzips to a huge one costs no memory.
        try (InputStream measured = unpacking(content, packing.get());
                InputStream kept = unpacking(content, packing.get())) {
            byte[] buffer = new byte[1 << 16];
            long size = 0;
            for (int read = 0; read >= 0; read = measured.read(buffer)) {
                size += read;
                if (size > Limits.BYTES) {
                    throw Limits.tooLarge();
                }
                Heap.requireRoomFor(size);
            }
            byte[] plain = new byte[(int) size];
            kept.readNBytes(plain, 0, plain.length);
            return plain;
        } catch (IOException e) {
            throw new InvalidInputException(
                    "its " + packing.get() + " data is damaged or cut short. Copy the file again.", e);
        }
    }

    private static InputStream unpacking(byte[] content, String packing) throws IOException {
        InputStream packed = new ByteArrayInputStream(content);
        return switch (packing) {
            case "gzip" -> new GZIPInputStream(packed, 1 << 16);
            default -> new XZInputStream(packed, MOST_KB_FOR_XZ);
        };
    }

    /** Of files that came together, the one that is the problem, with the others beside it. */
    public static Input together(List<Input> files) {
        List<Input> problems = files.stream()
                .filter(file -> files.size() == 1 || !file.isCompanion())
                .toList();
        if (problems.isEmpty() || (problems.size() > 1 && !problems.stream().allMatch(Input::mayBeTable))) {
            throw tooMany();
        }
        return problems.get(0)
                .withTables(problems.subList(1, problems.size()))
                .withCompanions(extension -> files.stream()
                        .filter(file -> files.size() > 1 && file.extension().equals(extension))
                        .findFirst());
    }

    /** By its name. */
    public boolean mayBeTable() {
        return extension().matches("csv|tsv|txt|xlsx");
    }

    /** Whether it only adds to a pool in another file. */
    public boolean isCompanion() {
        return extension().matches("dat|ndds");
    }

    public boolean startsWith(int... magic) {
        return startsWith(bytes, magic);
    }

    private static boolean startsWith(byte[] bytes, int... magic) {
        return bytes.length >= magic.length
                && IntStream.range(0, magic.length).allMatch(i -> bytes[i] == (byte) magic[i]);
    }

    /** With the files that belong beside it, found by their extension. */
    public Input withCompanions(Function<String, Optional<Input>> finder) {
        return new Input(name, bytes, finder, declared, others, wanted);
    }

    /** With the encoding that the user has named, or null to have it found out. */
    public Input withCodePage(@Nullable Charset charset) {
        return new Input(
                name,
                bytes,
                companions,
                charset,
                others.stream().map(other -> other.withCodePage(charset)).toList(),
                wanted);
    }

    /** With further tables of the same problem, as a pool's lists are. */
    public Input withTables(List<Input> more) {
        return new Input(name, bytes, companions, declared, more, wanted);
    }

    /** Its reading ends soon after this turns false. */
    public Input whileWanted(BooleanSupplier still) {
        return new Input(name, bytes, companions, declared, others, still);
    }

    boolean isWanted() {
        return wanted.getAsBoolean();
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

    /** In lower case, without the dot, and looking past {@code .gz} and {@code .xz}. */
    public String extension() {
        String plain = name.toLowerCase(Locale.ROOT).replaceFirst(PACKED, "");
        return plain.substring(plain.lastIndexOf('.') + 1);
    }

    public Optional<Input> companion(String extension) {
        return companions.apply(extension).map(found -> found.withCodePage(declared));
    }

    /** Not a copy. */
    public byte[] bytes() {
        return bytes;
    }

    /** Bytes that are no text in its encoding are refused when they are reached. */
    public Reader reader() {
        int marks = marks();
        return new InputStreamReader(
                new ByteArrayInputStream(bytes, marks, bytes.length - marks),
                charset().newDecoder()) {
            @Override
            public int read(char[] buffer, int offset, int length) throws IOException {
                try {
                    return super.read(buffer, offset, length);
                } catch (CharacterCodingException e) {
                    throw noText();
                }
            }
        };
    }

    /** The bytes of its byte-order marks. Tools that each add one can leave several. */
    private int marks() {
        String start = new String(bytes, 0, Math.min(bytes.length, 64), charset());
        return start.replaceFirst("(?s)[^\uFEFF].*", "").getBytes(charset()).length;
    }

    /** The start of the text, for telling formats apart. */
    public String head() {
        String head = new String(bytes, marks(), Math.min(bytes.length - marks(), 1 << 16), charset());
        if (head.indexOf(0) >= 0) {
            throw noText();
        }
        return head;
    }

    /** The end of the text. */
    public String tail() {
        // A multiple of four bytes, so that no code unit is cut in two.
        int length = Math.min(bytes.length, 256);
        return new String(bytes, bytes.length - length, length, charset());
    }

    /** What the user should know about how the text was read. */
    public List<String> notices() {
        return declared == null && charset != null && !charset.name().matches("UTF.*|US-ASCII")
                ? List.of("The file is not Unicode, and was read as " + charset
                        + ". If accents look wrong, name its code page with the option encoding.")
                : List.of();
    }

    private Charset charset() {
        if (charset == null) {
            try {
                charset = declared != null
                        ? declared
                        : Charset.forName(requireNonNullElse(
                                UniversalDetector.detectCharset(new ByteArrayInputStream(bytes)), "windows-1252"));
            } catch (IOException | IllegalArgumentException e) {
                throw noText();
            }
        }
        return charset;
    }

    private InvalidInputException noText() {
        return new InvalidInputException(name + ": it is not text in an encoding that can be told from its content. "
                + "Save it as UTF-8, or name its own with the option encoding.");
    }

    /** What is made of this file, and takes long to make, such as the sheets of a workbook. */
    public <T> T once(Class<T> type, Supplier<T> maker) {
        return type.cast(made.computeIfAbsent(type, unused -> maker.get()));
    }
}
