package dev.assay.internal.formats.table;

import dev.assay.internal.contract.options.GraphUse;
import dev.assay.internal.formats.read.GraphProblem;
import dev.assay.internal.formats.read.PoolBuilder;
import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.read.Sensitisation;
import dev.assay.internal.formats.text.Faults;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.Distribution;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A problem as a table with one item in each row. Its columns say which kind it is. */
public final class ItemTable {
    private static final String USES = "uses:";
    private static final String GROUP = "group:";
    private static final String IDENTIFIER = "identifier:";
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
                    IDENTIFIER,
                    "mean",
                    "sd",
                    GROUP),
            Map.of(
                    "value",
                    "high",
                    "weight",
                    "high",
                    "score",
                    "high",
                    "probability",
                    "p",
                    "pairedwith",
                    "paired_with",
                    "pra",
                    "cpra",
                    "source",
                    "from",
                    "target",
                    "to"),
            Set.of("low", "high", "p", "cost", "known", "cpra", "mean", "sd", USES));

    private final Reading reading;
    private final Table table;
    private final List<String> identifiers;
    private final List<String> groups;
    private final boolean normal;

    private ItemTable(Reading reading) {
        this.reading = reading;
        table = new Table(reading.input, COLUMNS, reading.faults);
        groups = table.columns().stream()
                .filter(column -> column.startsWith(GROUP))
                .toList();
        normal = table.has("mean") && table.has("sd") && !table.has("donor");
        if (normal && !table.has("high")) {
            throw reading.faults.fatal(
                    0, "with mean and sd, a table needs the column high: the most that an item can be worth. Add it.");
        }
        if (!normal && (table.has("mean") || table.has("sd"))) {
            reading.notice("The columns mean and sd are used only together, and not in a kidney pool.");
        }
        identifiers = table.columns().stream()
                .filter(column -> column.matches("patient|specimen|" + IDENTIFIER + ".*"))
                .toList();
    }

    public static boolean recognises(Input input) {
        return Table.recognises(input, COLUMNS);
    }

    public static Problem read(Reading reading) {
        ItemTable reader = new ItemTable(reading);
        Table table = reader.table;
        List<String> ignored = table.ignored().stream()
                .filter(column -> !(table.has("donor") && PeopleColumns.knows(column)))
                .toList();
        if (!ignored.isEmpty()) {
            reading.notice("These columns are not used: " + String.join(", ", ignored) + ".");
        }
        if (!table.has("high")) {
            reading.notice("There is no column high, value, weight or score, so each item is worth up to 1.");
        }
        if (table.has("donor") && table.has("recipient")) {
            return reader.kidney();
        }
        if (table.has("left") && table.has("right")) {
            return reader.graph("left", "right", GraphUse.BIPARTITE);
        }
        return table.has("from") && table.has("to") ? reader.graph("from", "to", GraphUse.MATCHING) : reader.packing();
    }

    private Problem graph(String first, String second, GraphUse usual) {
        GraphUse use = reading.options.as().orElse(usual);
        if (usual == GraphUse.BIPARTITE && use != usual) {
            throw reading.faults.fatal(
                    0, "the columns left,right make a bipartite matching. For another use, name them from,to.");
        }
        GraphProblem graph = new GraphProblem(reading, use);
        table.each((row, line) -> graph.edge(
                row.required(first), row.required(second), implied -> item(row, line, implied, null, false)));
        return graph.finish();
    }

    private Problem kidney() {
        if (!table.has("paired_with")) {
            throw reading.faults.fatal(
                    0, "a kidney table needs the column paired_with, which is empty for an altruist. Add it.");
        }
        PoolBuilder pool = new PoolBuilder();
        Sensitisation cpra = new Sensitisation(reading);
        PeopleColumns people =
                new PeopleColumns(reading, reading.options.rules().given());
        table.each((row, line) -> {
            String donor = row.required("donor");
            reading.faults.at(
                    line, () -> pool.donor(donor, row.text("paired_with").isEmpty() ? null : row.text("paired_with")));
            String recipient = row.text("recipient");
            people.take(table, row, line, donor, row.text("paired_with"), recipient);
            // A row without one only says whom the donor is paired with.
            if (!recipient.isEmpty()) {
                pool.recipient(recipient);
                pool.arc(donor, recipient);
                Double chance = row.text("cpra").isEmpty()
                        ? null
                        : reading.faults.or(line, () -> cpra.chance(Decimals.number(row.plain("cpra"), "cpra")), 1.0);
                item(row, line, donor + ">" + recipient, chance, true);
            }
        });
        pool.follow(people.programme());
        pool.unpairedRecipients()
                .forEach(recipient -> reading.notice(
                        "No donor is paired with recipient '" + recipient + "', who can therefore only end a chain."));
        return reading.finish(() -> pool.build(reading.options));
    }

    private Problem packing() {
        List<String> columns = table.columns().stream()
                .filter(column -> column.startsWith(USES))
                .toList();
        List<long[]> capacities = new ArrayList<>();
        List<int[]> uses = new ArrayList<>();
        List<long[]> amounts = new ArrayList<>();
        table.each((row, line) -> {
            long[] all = columns.stream()
                    .mapToLong(column -> reading.faults.or(line, () -> row.amount(column, 0), 0L))
                    .toArray();
            if (row.text("id").equalsIgnoreCase("capacity")) {
                capacities.add(all);
                if (capacities.size() > 1) {
                    throw new InvalidInputException("this is a second row of capacities. Keep one.");
                }
                columns.forEach(row::required);
            } else {
                int[] used = IntStream.range(0, all.length)
                        .filter(resource -> all[resource] > 0)
                        .toArray();
                uses.add(used);
                amounts.add(
                        Arrays.stream(used).mapToLong(resource -> all[resource]).toArray());
                item(row, line, "item" + uses.size(), null, false);
            }
        });
        if (capacities.isEmpty()) {
            reading.faults.add(0, "no row has the id 'capacity'. Add one, with how much there is of each resource.");
        }
        return reading.finish(() -> new Packing(
                columns.stream().map(column -> column.substring(USES.length())).toList(),
                capacities.get(0),
                uses.toArray(int[][]::new),
                amounts.toArray(long[][]::new)));
    }

    private void item(Table.Row row, int line, String implied, @Nullable Double usualChance, boolean passOrFail) {
        Faults faults = reading.faults;
        long low = faults.or(line, () -> row.amount("low", 0), 0L);
        if (passOrFail && low != 0) {
            faults.add(line, "a kidney arc passes or fails, so its low is 0. Remove it.");
        }
        if (table.has("high") && row.text("high").isEmpty()) {
            reading.noticeOnce("Rows with no value, first on line " + line + ", are worth up to 1.", "empty high");
        }
        long high = faults.or(line, () -> row.amount("high", Decimals.ONE), low);
        Double p = row.text("p").isEmpty()
                ? usualChance
                : faults.or(
                        line,
                        () -> Double.valueOf(
                                Decimals.number(row.plain("p"), "p").doubleValue()),
                        Double.valueOf(1));
        reading.add(
                line,
                row.text("id").isEmpty() ? reading.freshId(implied) : row.text("id"),
                low,
                high,
                p,
                faults.or(line, () -> row.amount("cost", Decimals.ONE), 0L));
        if (normal && !(row.text("mean") + row.text("sd")).isEmpty()) {
            reading.distribution(line, () -> {
                row.required("high");
                return new Distribution.Normal(number(row, "mean"), number(row, "sd"));
            });
            if (p != null) {
                reading.noticeOnce(
                        "Where a row has mean and sd, first on line " + line + ", its p is not used.", "p and mean");
            }
        }
        if (!groups.isEmpty()) {
            reading.amend(
                    line,
                    item -> item.withPrior(item.prior()
                            .in(groups.stream()
                                    .filter(column -> !row.text(column).isEmpty())
                                    .collect(
                                            Collectors.toMap(column -> column.substring(GROUP.length()), row::text)))));
        }
        if (!row.text("known").isEmpty()) {
            reading.known(line, row.plain("known"), passOrFail);
        }
        if (!identifiers.isEmpty()) {
            reading.amend(
                    line,
                    item -> item.withIdentifiers(identifiers.stream()
                            .filter(column -> !row.text(column).isEmpty())
                            .collect(Collectors.toMap(
                                    column -> column.replaceFirst(IDENTIFIER, ""),
                                    row::text,
                                    (first, second) -> first))));
        }
    }

    private static double number(Table.Row row, String column) {
        row.required(column);
        return Decimals.number(row.plain(column), column).doubleValue();
    }

    public static String wantedColumns() {
        return COLUMNS.wanted();
    }
}
