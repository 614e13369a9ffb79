package dev.assay.internal.formats.hla;

import dev.assay.internal.model.InvalidInputException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits a cell into its entries, however they are written: as a list, with slashes or brackets, or as a GL string. */
final class Notation {
    /**
     * One allele of a typing, or one antibody.
     *
     * @param words with slashes between them, or the tilde or hyphen that joins two chains
     * @param asides what follows in brackets, or after an equals sign
     */
    record Entry(List<Word> words, List<String> asides) {}

    /** As it is written, and its parts if it has the form of a name. */
    record Word(String text, @Nullable Name name) {
        Name required() {
            if (name == null) {
                throw Meanings.unknown(text);
            }
            return name;
        }
    }

    private static final int LONGEST = 40_000;
    private static final Pattern NOISE =
            Pattern.compile("(?i)\\p{Cf}|\\bhla#[\\d.]+#|\\bHLA[\\s_-]*|\\bDRB[345X]\\*NNNN");
    private static final Pattern LOOSE_STAR = Pattern.compile("\\s*[*∗]\\s*");
    private static final Pattern BARE_SECOND_DR = Pattern.compile("(?<![\\w:])(?=[345]\\*)");
    private static final Pattern TOKEN = Pattern.compile("(?i)[\\s,;+^&]+|\\band\\b|\\.(?=\\s|$)"
            + "|[(\\[](?<aside>[^()\\[\\]]*)[)\\]]|(?:=|(?<=\\d):\\s)\\s*(?<strength>[<>]?\\d+(?:[.,]\\d{3}(?!\\d))?k?)"
            + "|(?<join>[/~]|-(?=\\s*D[PQ]))|(?<bar>\\|)"
            + "|(?<word>(?:[^\\s,;+^&()\\[\\]/~|=:.-]|-(?!\\s*D[PQ])|:(?!\\s)|(?<!\\d):|\\.(?=\\S))++)");

    private final List<List<Entry>> alternatives = new ArrayList<>(List.of(new ArrayList<>()));
    private @Nullable Name before;
    private boolean joined;
    private @Nullable Word label;

    private Notation(@Nullable Name context) {
        before = context;
    }

    /** The genotypes that a GL string offers. Any other cell has one. {@code context} gives bare numbers their locus. */
    static List<List<Entry>> of(String cell, @Nullable Name context) {
        if (cell.length() > LONGEST) {
            throw new InvalidInputException("the cell has over " + LONGEST + " characters. Shorten it.");
        }
        String text =
                NOISE.matcher(Normalizer.normalize(cell, Normalizer.Form.NFKC)).replaceAll("");
        text = LOOSE_STAR
                .matcher(text.replace('–', '-').replace('—', '-').replace('‐', '-'))
                .replaceAll("*");
        text = BARE_SECOND_DR
                .matcher(text.replaceAll("(?<=\\d)\\.0(?!\\d)", ""))
                .replaceAll("DRB");
        Notation notation = new Notation(context);
        Matcher token = TOKEN.matcher(text).useTransparentBounds(true);
        for (int at = 0; at < text.length(); at = token.end()) {
            if (!token.region(at, text.length()).lookingAt()) {
                throw new InvalidInputException("'" + text.substring(at) + "' cannot be read. Check its brackets.");
            }
            notation.take(token);
        }
        notation.endLabel();
        return notation.alternatives;
    }

    private void take(Matcher token) {
        List<Entry> entries = alternatives.get(alternatives.size() - 1);
        String aside = token.group("aside") != null ? token.group("aside") : token.group("strength");
        if (aside != null) {
            endLabel();
            if (entries.isEmpty()) {
                throw new InvalidInputException("'" + token.group() + "' follows no antigen. Put it after its own.");
            }
            entries.get(entries.size() - 1).asides().add(aside.strip());
        } else if (token.group("join") != null) {
            joined = !entries.isEmpty()
                    && entries.get(entries.size() - 1).asides().isEmpty();
        } else if (token.group("bar") != null) {
            alternatives.add(new ArrayList<>());
            joined = false;
        } else if (token.group("word") != null && !token.group().matches("-+")) {
            word(token.group(), entries);
        }
    }

    private void word(String text, List<Entry> entries) {
        Optional<Name> parsed = Name.of(text);
        if (parsed.filter(name -> name.locus().isEmpty()).isEmpty()) {
            endLabel();
        }
        Name context = before;
        boolean slash = joined;
        Word word = new Word(
                text,
                parsed.map(name -> context == null ? name : name.following(context, slash))
                        .orElse(null));
        before = word.name() == null ? before : word.name();
        label = word.name() != null && word.name().fields().isEmpty() ? word : null;
        if (label == null && joined) {
            entries.get(entries.size() - 1).words().add(word);
        } else if (label == null) {
            entries.add(new Entry(new ArrayList<>(List.of(word)), new ArrayList<>()));
        }
        joined = false;
    }

    /** A locus alone leads the numbers that follow it. With none, it is an entry, and is refused as that. */
    private void endLabel() {
        if (label != null) {
            alternatives
                    .get(alternatives.size() - 1)
                    .add(new Entry(new ArrayList<>(List.of(label)), new ArrayList<>()));
            label = null;
        }
    }
}
