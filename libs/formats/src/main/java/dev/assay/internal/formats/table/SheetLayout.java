package dev.assay.internal.formats.table;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.aalto.stax.InputFactoryImpl;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.formats.text.Limits;
import dev.assay.internal.model.InvalidInputException;
import java.io.FilterInputStream;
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
import org.codehaus.stax2.XMLInputFactory2;

/**
 * What the reader of cells does not tell of a worksheet.
 *
 * @param uncalculated whether the workbook's writer left its formulas to be worked out on opening, and so stored a 0 for each
 * @param lastLine with {@code width}: how far the cells reach that hold something. Formats may reach much further
 */
record SheetLayout(List<Merge> merges, int hiddenRows, boolean uncalculated, int lastLine, int width) {
    /** Merged cells. Rows count from 1 and columns from 0, with both ends included. */
    record Merge(int top, int bottom, int left, int right) {}

    /** Excel's own limit is 32,767 characters. */
    private static final int LONGEST_CELL = Limits.LINE_LENGTH;

    private static final Pattern RANGE = Pattern.compile("([A-Z]{1,3})(\\d{1,7}):([A-Z]{1,3})(\\d{1,7})");

    /** Follows the cells of a worksheet as they go by. */
    private static final class Scan implements Consumer<XMLStreamReader> {
        final List<Merge> merges = new ArrayList<>();
        int hidden;
        int lastLine;
        int width;
        private int line;
        private int column;

        @Override
        public void accept(XMLStreamReader element) {
            switch (element.getLocalName()) {
                case "row" -> {
                    line = attribute(element, "r").isEmpty() ? line + 1 : Integer.parseInt(attribute(element, "r"));
                    column = -1;
                    hidden += isTrue(element, "hidden") ? 1 : 0;
                }
                case "c" -> {
                    String place = attribute(element, "r");
                    column = place.isEmpty() ? column + 1 : column(place);
                }
                case "v", "is", "f" -> {
                    lastLine = Math.max(lastLine, line);
                    width = Math.max(width, column + 1);
                }
                case "mergeCell" ->
                    RANGE.matcher(attribute(element, "ref"))
                            .results()
                            .forEach(range -> merges.add(new Merge(
                                    Integer.parseInt(range.group(2)),
                                    Integer.parseInt(range.group(4)),
                                    column(range.group(1)),
                                    column(range.group(3)))));
                default -> {}
            }
        }
    }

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
            Scan cells = new Scan();
            for (String target : targets) {
                scan(zip, target.startsWith("/") ? target.substring(1) : "xl/" + target, cells);
            }
            cells.merges.sort(Comparator.comparingInt(Merge::top));
            return new SheetLayout(cells.merges, cells.hidden, uncalculated[0], cells.lastLine, cells.width);
        }
    }

    /** The reader of cells would take a text of any length into memory. */
    static void requireShortTexts(Input input) throws IOException, XMLStreamException {
        try (ZipFile zip = Xlsx.archive(input)) {
            scan(zip, "xl/sharedStrings.xml", element -> {});
        }
    }

    /** From the letters that a cell's address starts with. */
    static int column(String address) {
        int number = 0;
        for (int place = 0; place < address.length() && address.charAt(place) >= 'A'; place++) {
            number = 26 * number + address.charAt(place) - 'A' + 1;
        }
        return number - 1;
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
            XMLInputFactory factory = new InputFactoryImpl();
            factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
            factory.setProperty(XMLInputFactory2.P_LAZY_PARSING, true);
            try (Bounded content = new Bounded(zip.getInputStream(entry))) {
                for (XMLStreamReader xml = factory.createXMLStreamReader(content); xml.hasNext(); ) {
                    if (xml.next() == XMLStreamReader.START_ELEMENT) {
                        content.sinceCell = xml.getLocalName().equals("t")
                                        || xml.getLocalName().equals("r")
                                ? content.sinceCell
                                : 0;
                        visitor.accept(xml);
                    }
                }
            }
        }
    }

    /** Gives up on an endless cell before it fills the memory. */
    private static final class Bounded extends FilterInputStream {
        private long sinceCell;

        Bounded(InputStream content) {
            super(content);
        }

        @Override
        public int read(byte[] buffer, int offset, int length) throws IOException {
            int read = super.read(buffer, offset, length);
            sinceCell += read;
            if (sinceCell > LONGEST_CELL) {
                throw new InvalidInputException(
                        "a cell holds more than " + (LONGEST_CELL >> 20) + " MB, which is the limit. Shorten it.");
            }
            return read;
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
            List<String> cells = open.isEmpty() ? written : new ArrayList<>(written);
            open.forEach((merge, value) -> {
                int last = Numbers.isNumber(value) ? Math.min(merge.right(), width - 1) : merge.left();
                cells.addAll(Collections.nCopies(Math.max(0, last + 1 - cells.size()), ""));
                IntStream.rangeClosed(merge.left(), last).forEach(column -> cells.set(column, value));
            });
            return cells;
        };
    }
}
