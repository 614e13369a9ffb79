package dev.assay.internal.formats.json;

import dev.assay.internal.formats.read.Reading;
import dev.assay.internal.formats.text.Spelling;
import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Packing;
import dev.assay.internal.model.Problem;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** {@code "kind": "packing"}. */
final class PackingKind implements Kind<Packing> {
    @Override
    public String name() {
        return "packing";
    }

    @Override
    public Class<Packing> type() {
        return Packing.class;
    }

    @Override
    public List<String> itemKeys() {
        return List.of("uses");
    }

    @Override
    public List<String> topKeys() {
        return List.of("capacities");
    }

    @Override
    public Parser parser(JsonDocument document, Reading reading) {
        Names resources = new Names();
        LongArrayList capacities = new LongArrayList();
        document.members("capacities", (capacity, line) -> {
            if (resources.intern(capacity.name()) < capacities.size()) {
                throw new InvalidInputException("the resource '" + capacity.name() + "' has two capacities. Keep one.");
            }
            capacities.add(capacity.amount());
        });
        List<int[]> uses = new ArrayList<>();
        List<long[]> amounts = new ArrayList<>();
        return new Parser() {
            @Override
            public String item(Node item) {
                List<Node> used = item.get("uses").members().stream()
                        .filter(use -> use.amount() > 0)
                        .toList();
                uses.add(used.stream()
                        .mapToInt(use -> resource(resources, use.name()))
                        .toArray());
                if (used.stream().map(Node::name).distinct().count() < used.size()) {
                    throw new InvalidInputException("the item names a resource twice. Keep one.");
                }
                amounts.add(used.stream().mapToLong(Node::amount).toArray());
                return "";
            }

            @Override
            public Supplier<Constraints> finish() {
                return () -> new Packing(
                        resources.list(),
                        capacities.toLongArray(),
                        uses.toArray(int[][]::new),
                        amounts.toArray(long[][]::new));
            }
        };
    }

    private static int resource(Names resources, String name) {
        if (resources.find(name) < 0) {
            throw new InvalidInputException("the resource '" + name + "' has no capacity. "
                    + Spelling.hint(name, resources.list(), "Add it to the capacities."));
        }
        return resources.find(name);
    }

    @Override
    public Map<String, Object> top(Packing packing, Problem problem) {
        return Map.of(
                "capacities",
                amounts(packing, IntStream.range(0, packing.capacities().length).toArray(), packing.capacities()));
    }

    @Override
    public Map<String, Object> item(Packing packing, int item) {
        return Map.of("uses", amounts(packing, packing.uses()[item], packing.amounts()[item]));
    }

    private static Map<String, BigDecimal> amounts(Packing packing, int[] resources, long[] amounts) {
        Map<String, BigDecimal> byName = new LinkedHashMap<>();
        for (int i = 0; i < resources.length; i++) {
            byName.put(packing.resources().get(resources[i]), Decimals.decimal(amounts[i]));
        }
        return byName;
    }
}
