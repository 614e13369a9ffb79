package dev.assay.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.report.Wording;
import io.quarkus.qute.TemplateExtension;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.time.Instant;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;

/** How templates write values. */
@TemplateExtension
public final class Formats {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("d MMM yyyy, HH:mm 'UTC'", Locale.ENGLISH)
            .withZone(ZoneOffset.UTC);

    private Formats() {}

    static String asTime(String instant) {
        return TIME.format(Instant.parse(instant));
    }

    static String asWords(String label) {
        return label.replace('-', ' ');
    }

    /** A family in a user's words. */
    static String asKind(String family) {
        return switch (family) {
            case "bipartite-matching" -> "assignment";
            case "general-matching" -> "pairing";
            case "hypergraph-matching" -> "grouping";
            default -> asWords(family);
        };
    }

    static String some(List<String> names) {
        return Wording.some(names, 50);
    }

    static String fingerprint(Record shown) {
        return Htmx.fingerprint(shown);
    }

    static String asParameter(String text) {
        return URLEncoder.encode(text, UTF_8);
    }

    static String withArticle(String noun) {
        return (noun.matches("[aeiou].*") ? "an " : "a ") + noun;
    }

    static boolean isPast(String instant) {
        return Instant.parse(instant).isBefore(Instant.now());
    }

    static String forPage(String message) {
        return PageWords.of(message);
    }

    static List<String> asLines(String text) {
        return text.lines().toList();
    }

    static String plain(BigDecimal number) {
        return number.toPlainString();
    }
}
