package dev.assay.internal.formats.table;

import static java.util.stream.Collectors.joining;

import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.formats.text.Spelling;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The columns that a kind of table can have.
 *
 * @param shapes a header has all the columns of one of these. A name that ends in a colon stands for any that start so
 * @param aliases from other names to the usual one
 * @param numeric those that hold numbers
 */
public record Columns(
        List<List<String>> shapes, List<String> optional, Map<String, String> aliases, Set<String> numeric) {
    /** One letter from a column's name, but more likely meant as they are. */
    private static final Set<String> ORDINARY_WORDS = Set.of(
            "row", "post", "host", "height", "store", "core", "lot", "log", "flow", "costs", "form", "rights", "light",
            "night", "sigh", "means", "meal", "man", "men", "lean", "bean");

    private static final Pattern UNIT = Pattern.compile("_?[(\\[][^()\\[\\]]*[)\\]]$");

    static String plain(String cell) {
        return cell.toLowerCase(Locale.ROOT).replaceAll("[\\s\\u00A0_-]+", "_");
    }

    /** Of a plain name: without a unit in brackets. */
    static String stem(String name) {
        return UNIT.matcher(name).replaceFirst("");
    }

    public static Columns of(List<String> required) {
        return new Columns(List.of(required), List.of(), Map.of(), Set.of());
    }

    /** Whatever the case and spacing. What follows a colon is the user's own name, and is kept. */
    String canonical(String cell) {
        if (!isWord(cell)) {
            return cell;
        }
        int colon = cell.indexOf(':') + 1;
        if (colon > 0) {
            return cell.substring(0, colon).toLowerCase(Locale.ROOT).replace(" ", "")
                    + Lines.trim(cell.substring(colon));
        }
        return aliases.getOrDefault(plain(cell), plain(cell));
    }

    private Stream<String> names() {
        return Stream.concat(shapes.stream().flatMap(List::stream), optional.stream());
    }

    boolean isNumeric(String column) {
        return numeric.stream().anyMatch(name -> is(column, name));
    }

    private static boolean is(String column, String name) {
        return name.endsWith(":") ? column.startsWith(name) : column.equals(name);
    }

    boolean knows(String column) {
        return isWord(column) && names().anyMatch(name -> is(column, name));
    }

    List<List<String>> shapesOf(List<String> header) {
        return shapes.stream()
                .filter(shape -> shape.stream().allMatch(name -> header.stream().anyMatch(column -> is(column, name))))
                .toList();
    }

    /** For each unknown column that seems meant to be a missing one, that one. */
    Map<String, String> slips(List<String> header) {
        List<String> missing = Stream.concat(names(), aliases.keySet().stream())
                .filter(name -> !header.contains(aliases.getOrDefault(name, name)))
                .toList();
        Map<String, String> slips = new LinkedHashMap<>();
        for (String column : header) {
            if (isWord(column)
                    && !knows(column)
                    && !column.equals(Mapping.IGNORE)
                    && !ORDINARY_WORDS.contains(column)) {
                int colon = column.indexOf(':') + 1;
                Spelling.slipFor(colon > 0 ? column.substring(0, colon) : column, missing)
                        .ifPresent(name ->
                                slips.put(column, name + column.substring(colon > 0 ? colon : column.length())));
            }
        }
        return slips;
    }

    /** Rows of thousands of numbers are tried as headers too, and must cost little. */
    private static boolean isWord(String cell) {
        return !cell.isEmpty() && !Character.isDigit(cell.charAt(0));
    }

    String wanted() {
        return shapes.stream()
                .map(shape -> String.join(",", shape).replace(":", ":NAME"))
                .collect(joining(" or "));
    }
}
