package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.formats.text.Input;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;

/**
 * What the reader of cells does not tell of a worksheet.
 *
 * @param uncalculated whether the workbook's writer left its formulas to be worked out on opening, and so stored a 0 for each
 */
record SheetLayout(List<Merge> merges, int hiddenRows, boolean uncalculated) {
    /** Merged cells. Rows count from 1 and columns from 0, with both ends included. */
    record Merge(int top, int bottom, int left, int right) {}

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    static SheetLayout of(Input input, String relationship) throws IOException, XMLStreamException {
        try (ZipFile zip = Xlsx.archive(input)) {
            List<String> targets = new ArrayList<>();
            scan(zip, "xl/_rels/workbook.xml.rels", element -> {
                if (attribute(element, "Id").equals(relationship)) {
                    targets.add(attribute(element, "Target"));
                }
            });
            boolean[] uncalculated = {false};
            scan(zip, "xl/workbook.xml", element -> uncalculated[0] |= isTrue(element, "fullCalcOnLoad"));
            List<Merge> merges = new ArrayList<>();
            int[] hidden = {0};
            for (String target : targets) {
                scan(zip, target.startsWith("/") ? target.substring(1) : "xl/" + target, element -> {
                    if (element.getLocalName().equals("row")) {
                        hidden[0] += isTrue(element, "hidden") ? 1 : 0;
                    } else if (element.getLocalName().equals("mergeCell")) {
                        RANGE.matcher(attribute(element, "ref"))
                                .results()
                                .forEach(range -> merges.add(new Merge(
                                        Integer.parseInt(range.group(2)),
                                        Integer.parseInt(range.group(4)),
                                        column(range.group(1)),
                                        column(range.group(3)))));
                    }
                });
            }
            merges.sort(Comparator.comparingInt(Merge::top));
            return new SheetLayout(merges, hidden[0], uncalculated[0]);
        }
    }

    private static int column(String letters) {
        return letters.chars().reduce(0, (number, letter) -> 26 * number + letter - 'A' + 1) - 1;
    }

    private static String attribute(XMLStreamReader element, String name) {
        return requireNonNullElse(element.getAttributeValue(null, name), "");
    }

    private static boolean isTrue(XMLStreamReader element, String name) {
        return attribute(element, name).equals("1") || attribute(element, name).equals("true");
    }

    private static void scan(ZipFile zip, String part, Consumer<XMLStreamReader> visitor)
            throws IOException, XMLStreamException {
        ZipArchiveEntry entry = zip.getEntry(part);
        if (entry != null) {
            XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            try (InputStream content = zip.getInputStream(entry)) {
                for (XMLStreamReader xml = factory.createXMLStreamReader(content); xml.hasNext(); ) {
                    if (xml.next() == XMLStreamReader.START_ELEMENT) {
                        visitor.accept(xml);
                    }
                }
            }
        }
    }

    /** Gives each row, in order, the values that merged cells show in it. Text that only runs across, as a title does, is not repeated. */
    BiFunction<List<String>, Integer, List<String>> filler() {
        Deque<Merge> coming = new ArrayDeque<>(merges);
        Map<Merge, String> open = new HashMap<>();
        return (written, line) -> {
            while (!coming.isEmpty() && coming.element().top() <= line) {
                Merge merge = coming.pop();
                if (merge.top() == line && merge.left() < written.size()) {
                    open.put(merge, written.get(merge.left()));
                }
            }
            open.keySet().removeIf(merge -> merge.bottom() < line);
            List<String> cells = new ArrayList<>(written);
            open.forEach((merge, value) -> {
                int last = Numbers.isNumber(value) ? merge.right() : merge.left();
                cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), ""));
                IntStream.rangeClosed(merge.left(), last).forEach(column -> cells.set(column, value));
            });
            return cells;
        };
    }
}
