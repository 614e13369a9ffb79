package dev.assay.internal.engine.families.kidney;

import dev.assay.internal.audit.Witness;
import dev.assay.internal.engine.lp.Duals;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.exchange.Objective;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The rows of a stage's LP: one for each vertex, then for each centre's quota, and then for each floor. */
record StageRows(ExchangeGraph graph, List<Objective.Quota> quotas, List<Floor> floors) {
    /**
     * The least that a plan must add to a goal above.
     *
     * @param unit how many millionths its row counts as 1
     */
    record Floor(Goal goal, long least, double unit) {}

    private record Row(Witness witness, BigDecimal unit) implements Duals.Priced {}

    int firstFloor() {
        return graph.vertices() + quotas.size();
    }

    int size() {
        return firstFloor() + floors.size();
    }

    /** What these exchanges leave of each row. */
    double[] limits(List<int[]> committed) {
        double[] limits = new double[size()];
        Arrays.fill(limits, 1);
        IntStream.range(0, quotas.size())
                .forEach(quota ->
                        limits[graph.vertices() + quota] = quotas.get(quota).left());
        IntStream.range(0, floors.size())
                .forEach(floor -> limits[firstFloor() + floor] =
                        -floors.get(floor).least() / floors.get(floor).unit());
        committed.forEach(exchange -> entries(exchange, (row, amount) -> limits[row] -= amount));
        return limits;
    }

    /** Takes a column's entries. */
    interface Entries {
        void put(int row, double amount);
    }

    void entries(int[] exchange, Entries column) {
        for (int vertex : graph.verticesOf(exchange)) {
            column.put(vertex, 1);
        }
        for (int row = graph.vertices(); row < size(); row++) {
            double amount = row < firstFloor()
                    ? share(quotas.get(row - graph.vertices()), exchange)
                    : -floors.get(row - firstFloor()).goal().of(exchange)
                            / floors.get(row - firstFloor()).unit();
            if (amount != 0) {
                column.put(row, amount);
            }
        }
    }

    private long share(Objective.Quota quota, int[] exchange) {
        return Arrays.stream(exchange)
                .filter(arc -> quota.recipients().get(graph.heads()[arc]))
                .count();
    }

    /** Of exchanges that share nobody. It is exact, as is {@link #meetFloors}. */
    boolean keepQuotas(List<int[]> exchanges) {
        return quotas.stream()
                .allMatch(quota -> exchanges.stream()
                                .mapToLong(exchange -> share(quota, exchange))
                                .sum()
                        <= quota.left());
    }

    boolean meetFloors(List<int[]> exchanges) {
        return floors.stream().allMatch(floor -> floor.goal().of(exchanges) >= floor.least());
    }

    /** By vertex, with the price of its centre. */
    double[] prices(double[] duals) {
        double[] prices = Arrays.copyOf(duals, graph.vertices());
        for (int quota = 0; quota < quotas.size(); quota++) {
            double price = duals[graph.vertices() + quota];
            quotas.get(quota).recipients().stream().forEach(recipient -> prices[recipient] += price);
        }
        return prices;
    }

    /** What a millionth on each floor is worth. */
    double[] rates(double[] duals) {
        return IntStream.range(0, floors.size())
                .mapToDouble(
                        floor -> duals[firstFloor() + floor] / floors.get(floor).unit())
                .toArray();
    }

    List<Duals.Priced> witnesses() {
        List<Duals.Priced> rows = new ArrayList<>(graph.rows());
        quotas.forEach(
                quota -> rows.add(new Row(new Witness.Centre(quota.centre()), BigDecimal.valueOf(Decimals.ONE))));
        IntStream.range(0, floors.size())
                .forEach(floor -> rows.add(new Row(
                        new Witness.Level(floor),
                        BigDecimal.valueOf(floors.get(floor).unit()))));
        return rows;
    }
}
