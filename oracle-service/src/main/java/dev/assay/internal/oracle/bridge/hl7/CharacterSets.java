package dev.assay.internal.oracle.bridge.hl7;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** The character sets that MSH-18 can name. HAPI keeps its own table private, and its reader knows no batches. */
final class CharacterSets {
    private static final Map<String, String> JAVA_NAMES = Map.of(
            "ISO IR14", "JIS_X0201",
            "ISO IR87", "ISO-2022-JP-2",
            "ISO IR159", "ISO-2022-JP-2",
            "GB 18030-2000", "GB18030",
            "KS X 1001", "EUC-KR",
            "CNS 11643-1992", "x-EUC-TW",
            "BIG-5", "Big5");
    private static final Pattern USUAL = Pattern.compile("|ASCII|ISO IR6|UNICODE( UTF-(8|16|32))?|UTF-?8");

    private CharacterSets() {}

    /** Empty if the set is unknown, and the bytes are not plain ASCII. */
    static Optional<String> decode(byte[] bytes, String declared) {
        String name = declared.toUpperCase(Locale.ROOT);
        if (USUAL.matcher(name).matches()) {
            return Optional.of(undeclared(bytes));
        }
        try {
            return Optional.of(new String(
                    bytes, Charset.forName(JAVA_NAMES.getOrDefault(name, name.replace("8859/", "ISO-8859-")))));
        } catch (IllegalArgumentException e) {
            return Optional.of(new String(bytes, ISO_8859_1))
                    .filter(text -> text.chars().allMatch(c -> c < 0x80));
        }
    }

    /** Labs that promise ASCII or UTF-8 often send a name in Latin-1. */
    static String undeclared(byte[] bytes) {
        String utf8 = new String(bytes, UTF_8);
        return utf8.indexOf('\uFFFD') < 0 ? utf8 : new String(bytes, ISO_8859_1);
    }

    /** Turns UTF-16 and UTF-32, in which not even the header can be found byte by byte, into UTF-8. */
    static byte[] narrowed(byte[] bytes) {
        for (String name : List.of("UTF-32BE", "UTF-32LE", "UTF-16BE", "UTF-16LE")) {
            Charset wide = Charset.forName(name);
            if (new String(bytes, 0, Math.min(bytes.length, 16), wide).matches("(?s)\uFEFF?(MSH|BHS|FHS).*")) {
                return new String(bytes, wide).getBytes(UTF_8);
            }
        }
        return bytes;
    }
}
