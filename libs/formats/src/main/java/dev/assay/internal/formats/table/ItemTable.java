package dev.assay.internal.formats.table;

import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.NameSpellings;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Resource;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.Hypergraph;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Matroid;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Role;
import dev.assay.internal.model.options.GraphUse;
import dev.assay.internal.model.options.ScreenOptions;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a table with one item in each row, strictly by its mapping. The roles of its columns say which kind of problem it is. */
public final class ItemTable {
    private static final String USES = ColumnRoles.USES;
    private static final Columns COLUMNS = new Columns(
            List.of(List.of("from", "to"), List.of("left", "right"), List.of("donor", "recipient"), List.of(USES)),
            List.of(
                    "id",
                    "low",
                    "high",
                    "p",
                    "cost",
                    "known",
                    "paired_with",
                    "cpra",
                    "patient",
                    "specimen",
                    ItemCells.IDENTIFIER,
                    "mean",
                    "sd",
                    ColumnRoles.QUANTITY,
                    ItemCells.GROUP),
            Map.of(
                    "value",
                    "high",
                    "weight",
                    "high",
                    "score",
                    "high",
                    "probability",
                    "p",
                    "qty",
                    ColumnRoles.QUANTITY,
                    "pairedwith",
                    "paired_with",
                    "pra",
                    "cpra",
                    "source",
                    "from",
                    "target",
                    "to"),
            Set.of("low", "high", "p", "cost", "known", "cpra", "mean", "sd", USES));

    /** For the option choose. */
    private static final Columns OF_LIST = new Columns(
            List.of(List.of("id")),
            COLUMNS.optional(),
            Stream.concat(
                            COLUMNS.aliases().entrySet().stream(),
                            Stream.of("name", "item", "compound", "sample").map(name -> Map.entry(name, "id")))
                    .filter(alias -> !alias.getValue().matches("from|to"))
                    .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue)),
            COLUMNS.numeric());

    private final Reading reading;
    private final Table table;
    private final ItemCells cells;
    private final Marks marks;

    private ItemTable(Reading reading, Mapping mapping) {
        this.reading = reading;
        table = new Table(mapping, columns(reading), reading.faults);
        table.notices().forEach(reading::notice);
        cells = new ItemCells(reading, table);
        marks = new Marks(mapping, reading);
    }

    private static Optional<Long> chosen(Reading reading) {
        return reading.options.rules().settings().given(ScreenOptions.CHOOSE);
    }

    private static Columns columns(Reading reading) {
        return chosen(reading).isPresent() ? OF_LIST : COLUMNS;
    }

    public static boolean recognises(Reading reading) {
        return Xlsx.recognises(reading.input) || chosen(reading).isPresent() || hasHeader(reading);
    }

    /** Whether its own headings say that it is a table of items. */
    public static boolean hasHeader(Reading reading) {
        return Headers.has(reading.input, Headers.sheets(reading.input), COLUMNS);
    }

    public static Problem read(Reading reading) {
        return readIfTable(reading).orElseThrow(() -> unrecognised(reading));
    }

    /** Also one whose columns are known only by the table's shape, or by the option columns. */
    public static Optional<Problem> readIfTable(Reading reading) {
        return ItemMapping.propose(reading, columns(reading)).map(mapping -> new ItemTable(reading, mapping).problem());
    }

    public static InvalidInputException unrecognised(Reading reading) {
        if (chosen(reading).isPresent()) {
            return reading.faults.fatal(
                    0,
                    "the option choose needs a table with a column id. Say which yours is with the option columns, like id=Compound.");
        }
        String wanted = "a header with the columns " + COLUMNS.wanted();
        return TableTop.of(reading.input)
                .map(top -> reading.faults.fatal(
                        top.line,
                        "its format is not recognised, since a table needs " + wanted
                                + ". Say what yours are with the option columns, like left="
                                + top.header().get(0) + ",right=" + top.header().get(1)
                                + (top.header().size() > 2
                                        ? ",value=" + top.header().get(2)
                                        : "") + "."))
                .orElseGet(() -> reading.faults.fatal(
                        0,
                        "its format is not recognised. A table needs " + wanted
                                + ". docs/formats.md has the other formats."));
    }

    private Problem problem() {
        if (reading.options.untestedUpTo().isPresent()
                && (ItemMapping.names(table.mapping()).size() < 2 || table.has("donor") || table.has("known"))) {
            throw reading.faults.fatal(
                    0,
                    "the option untested-up-to is for a table of pairs whose values are the results so far. Leave it out.");
        }
        if (reading.options.capacity().isPresent()
                && table.columns().stream()
                                .filter(column -> column.startsWith(USES))
                                .count()
                        != 1) {
            throw reading.faults.fatal(0, "the option capacity is for a table with one resource. Leave it out.");
        }
        if (chosen(reading).isPresent()) {
            return best(chosen(reading).get().intValue());
        }
        if (table.has("donor") && table.has("recipient")) {
            return kidney();
        }
        if (table.has("left") && table.has("right")) {
            return graph("left", "right", GraphUse.BIPARTITE);
        }
        return table.has("from") && table.has("to") ? graph("from", "to", GraphUse.MATCHING) : packing();
    }

    private String id(Table.Row row, String implied) {
        return row.text("id").isEmpty() ? reading.freshId(implied) : row.text("id");
    }

    private Problem graph(String first, String second, GraphUse usual) {
        GraphUse use = reading.options.as().orElse(usual);
        if (usual == GraphUse.BIPARTITE && use != usual) {
            throw reading.faults.fatal(
                    0, "the columns left,right make a bipartite matching. For another use, name them from,to.");
        }
        GraphProblem graph = new GraphProblem(reading, use);
        boolean twoSides = use == GraphUse.BIPARTITE;
        NameSpellings firsts = table.spellings(reading, first, second);
        NameSpellings seconds = twoSides ? table.spellings(reading, second) : firsts;
        RepeatedPairs repeats = new RepeatedPairs(reading, table, List.of(first, second), graph.couldBothBeChosen());
        table.each((row, line) -> {
            if (!marks.allow(row)
                    || namesNobody(row, line, first)
                    || namesNobody(row, line, second)
                    || (use != GraphUse.STABLE_SET
                            && (cells.leavesOutPair(row, line) || cells.isNegative(row, line)))) {
                return;
            }
            String from = firsts.of(row.required(first));
            String to = seconds.of(row.required(second));
            boolean inOrder = twoSides || from.compareTo(to) <= 0;
            if (!repeats.isRepeat(row, line, inOrder ? from : to, inOrder ? to : from)) {
                graph.edge(from, to, implied -> cells.add(row, line, id(row, implied), null, false));
            }
        });
        if (table.mapping().sheet() instanceof Matrix matrix) {
            matrix.capacities(
                    reading.faults,
                    (name, limit) -> graph.limit(Role.LEFT, firsts.of(name), limit),
                    (name, limit) -> graph.limit(Role.RIGHT, seconds.of(name), limit));
        }
        Problem problem = graph.finish();
        List<String> sides = List.of(table.shown(first), table.shown(second));
        return problem.constraints() instanceof Hypergraph edges
                        && !String.join(",", sides).equalsIgnoreCase("left,right")
                        && twoSides
                ? problem.with(edges.withSides(sides))
                : problem;
    }

    /** Whether a placeholder stands for this end, as in the row of somebody who has no partner. */
    private boolean namesNobody(Table.Row row, int line, String column) {
        String name = row.required(column);
        if (reading.options.exactNames() || !NameSpellings.mayBeMissing(name)) {
            return false;
        }
        if (!NameSpellings.isMissing(name) && !cells.lacksValue(row)) {
            throw new InvalidInputException("'" + name + "' under '" + table.shown(column)
                    + "' may be a name or stand for none. Remove the row, or give the option exact-names.");
        }
        reading.noticeOnce("Rows with a placeholder for a name are no pairs, first line " + line + ".", "placeholders");
        return true;
    }

    private Problem kidney() {
        if (!table.has("paired_with")) {
            throw reading.faults.fatal(
                    0, "a kidney table needs the column paired_with, which is empty for an altruist. Add it.");
        }
        PoolBuilder pool = new PoolBuilder();
        Sensitisation cpra = sensitisation();
        PeopleColumns people =
                new PeopleColumns(reading, reading.options.rules().given());
        NameSpellings donors = table.spellings(reading, "donor");
        NameSpellings recipients = table.spellings(reading, "recipient", "paired_with");
        RepeatedPairs repeats = new RepeatedPairs(reading, table, List.of("donor", "recipient", "paired_with"), true);
        table.each((row, line) -> {
            String donor = donors.of(row.required("donor"));
            String partner = person(row.text("paired_with"), recipients);
            reading.faults.at(line, () -> pool.donor(donor, partner.isEmpty() ? null : partner));
            String recipient = person(row.text("recipient"), recipients);
            people.take(table, row, line, donor, partner, recipient);
            // A row without one only says whom the donor is paired with.
            if (!recipient.isEmpty()
                    && marks.allow(row)
                    && !cells.leavesOutPair(row, line)
                    && !repeats.isRepeat(row, line, donor, recipient)) {
                pool.recipient(recipient);
                pool.arc(donor, recipient);
                cells.add(row, line, id(row, donor + ">" + recipient), cpra.chance(row.text("cpra")), true);
            }
        });
        pool.follow(people.programme());
        pool.noticeUnpairedRecipients(reading);
        return reading.finish(() -> pool.build(reading.options));
    }

    private String person(String cell, NameSpellings names) {
        if (cell.isEmpty() || reading.options.exactNames() || !NameSpellings.isNobody(cell)) {
            return cell.isEmpty() ? "" : names.of(cell);
        }
        reading.noticeOnce(
                "'" + cell + "' and the like are taken to stand for nobody. The option exact-names makes them names.",
                "placeholders");
        return "";
    }

    /** By the text of each cell. */
    private Sensitisation sensitisation() {
        Sensitisation cpra = new Sensitisation(reading);
        if (table.has("cpra")) {
            table.each((row, line) -> {
                cpra.addWritten(row.text("cpra"), row.text("cpra"));
            });
            reading.faults.throwIfAny();
        }
        return cpra;
    }

    private Problem best(int count) {
        NameSpellings ids = table.spellings(reading, "id");
        table.each((row, line) -> {
            if (marks.allow(row) && cells.lacksValue(row)) {
                throw new InvalidInputException(
                        "the item has no '" + table.shown("high") + "'. Fill it in, or remove the row.");
            }
            if (marks.allow(row) && !cells.isNegative(row, line)) {
                cells.add(row, line, ids.of(row.required("id")), null, false);
            }
        });
        int[] all = IntStream.range(0, reading.size()).toArray();
        return reading.finish(() ->
                new Matroids(List.of(new Matroid.Laminar(all, List.of(new Group(all, count)))), List.of()));
    }

    private Problem packing() {
        List<String> columns = table.columns().stream()
                .filter(column -> column.startsWith(USES))
                .toList();
        List<List<BigDecimal>> capacities = new ArrayList<>();
        reading.options.capacity().ifPresent(capacity -> capacities.add(List.of(Decimals.decimal(capacity))));
        List<List<BigDecimal>> amounts = new ArrayList<>();
        NameSpellings ids = table.spellings(reading, "id");
        if (reading.options
                .capacity()
                .filter(capacity -> capacity > Decimals.ONE)
                .isPresent()) {
            table.takeInPoints(table.indexOf(columns.get(0)));
        }
        table.each((row, line) -> {
            List<BigDecimal> all = columns.stream()
                    .map(column -> reading.faults.or(line, () -> amount(row, column), BigDecimal.ZERO))
                    .toList();
            if (row.text("id").equalsIgnoreCase(ColumnRoles.CAPACITY)) {
                capacities.add(all);
                if (capacities.size() > 1) {
                    throw new InvalidInputException(
                            "the capacities are given already. Keep one row, or the option capacity.");
                }
                columns.forEach(row::required);
            } else if (!marks.allow(row)) {
                return;
            } else if (cells.lacksValue(row)) {
                throw new InvalidInputException(
                        "the item has no '" + table.shown("high") + "'. Fill it in, or remove the row.");
            } else if (!cells.isNegative(row, line)) {
                amounts.add(all);
                cells.add(
                        row,
                        line,
                        row.text("id").isEmpty() ? reading.freshId("item" + amounts.size()) : ids.of(row.text("id")),
                        null,
                        false);
            }
        });
        if (capacities.isEmpty()) {
            reading.faults.add(
                    0,
                    "no row has the id 'capacity'. Add one, with how much there is of each resource"
                            + (columns.size() == 1 ? ", or give the option capacity." : "."));
        }
        return reading.finish(() -> Resource.packing(
                IntStream.range(0, columns.size())
                        .mapToObj(resource -> {
                            int[] users = IntStream.range(0, amounts.size())
                                    .filter(item ->
                                            amounts.get(item).get(resource).signum() > 0)
                                    .toArray();
                            return Resource.of(
                                            columns.get(resource).substring(USES.length()),
                                            capacities.get(0).get(resource),
                                            users,
                                            Arrays.stream(users)
                                                    .mapToObj(item ->
                                                            amounts.get(item).get(resource))
                                                    .toList())
                                    .labelled();
                        })
                        .toList(),
                amounts.size()));
    }

    /** It keeps all its places, but must be in range. */
    private static BigDecimal amount(Table.Row row, String column) {
        if (row.text(column).matches("[-–—]?")) {
            return BigDecimal.ZERO;
        }
        row.amount(column, 0);
        return row.number(column).max(BigDecimal.ZERO);
    }
}
