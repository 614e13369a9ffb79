package dev.assay.internal.formats.graph;

import dev.assay.internal.formats.table.Numbers;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.InvalidInputException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells whether an edge list's first line is an edge, from how it compares with all the others. */
final class OpeningLine {
    private static final Pattern NUMBER = Pattern.compile("[+-]?\\d+(\\.0+)?");
    private static final Pattern HEADING = Pattern.compile(
            "(?i)(from|to|source|target|src|dst|left|right|node|vertex|id|name|person|applicant|candidate|student|worker|agent|employee|user|"
                    + "job|task|project|item|school|course|position|mentor|mentee|buyer|seller)s?[_ ]?(id|[12ab])?");

    private final String[] first;
    private long others;
    private long highest;
    private boolean numbered = true;
    private boolean digits = true;
    private boolean weighted = true;
    private boolean recurs;
    private boolean othersRecur;
    private final Set<String> sample = new HashSet<>();

    OpeningLine(String[] first) {
        this.first = first;
    }

    void compare(String[] words) {
        others++;
        weighted &= words.length == 3;
        for (int end = 0; end < Math.min(2, words.length); end++) {
            String name = words[end];
            boolean plain = name.length() < 18 && Lines.isDigits(name);
            numbered = numbered
                    && (plain || (name.length() < 18 && NUMBER.matcher(name).matches()));
            highest = numbered
                    ? Math.max(highest, plain ? Long.parseLong(name) : (long) Double.parseDouble(name))
                    : highest;
            digits = digits && (plain || hasDigit(name));
            recurs |= name.equals(first[0]) || (first.length > 1 && name.equals(first[1]));
            othersRecur = othersRecur || (sample.size() < 1000 && !sample.add(name));
        }
    }

    private static boolean hasDigit(String name) {
        return name.chars().anyMatch(Character::isDigit);
    }

    /** Numbers can be a header only if the last counts the other lines. */
    boolean isSurelyAnEdge() {
        return first.length > 1 && isNumbers() && others > Long.parseLong(first[first.length - 1]);
    }

    private boolean isNumbers() {
        return Arrays.stream(first).allMatch(word -> word.matches("\\d{1,17}"));
    }

    /** @throws InvalidInputException if it could be either */
    boolean isHeader(boolean delimited) {
        return isNumbers() ? isSizes() : first.length > 1 && isNames(delimited);
    }

    private boolean isSizes() {
        long last = Long.parseLong(first[first.length - 1]);
        long vertices = Arrays.stream(first)
                .limit(Math.max(1, first.length - 1))
                .mapToLong(Long::parseLong)
                .sum();
        boolean counts = others > 0
                && (first.length == 1
                        ? last == others || (numbered && highest <= last)
                        : last == others && (!numbered || highest <= vertices));
        if (counts && first.length > 1 && numbered && (first.length == 3) == weighted) {
            throw undecided("the sizes of the graph");
        }
        return counts;
    }

    private boolean isNames(boolean delimited) {
        boolean plainWords = !hasDigit(first[0]) && !hasDigit(first[1]);
        if (first.length == 3 && others > 0 && weighted && first[2].matches("(?i)weight|value|score|rating|w")) {
            return true;
        }
        if (recurs || others == 0 || (first.length == 3 && Numbers.isNumber(first[2]))) {
            return false;
        }
        if (isUnlikeTheOthers(plainWords)) {
            return true;
        }
        if (delimited && othersRecur && plainWords) {
            throw undecided("a header");
        }
        return false;
    }

    private boolean isUnlikeTheOthers(boolean plainWords) {
        return (HEADING.matcher(first[0]).matches() && HEADING.matcher(first[1]).matches())
                || (others > 1
                        && ((digits && plainWords)
                                || (numbered && !NUMBER.matcher(first[0]).matches())));
    }

    private static InvalidInputException undecided(String what) {
        return new InvalidInputException(
                "this could be " + what + ", or an edge. Say which with the option first-line: header or edge.");
    }
}
