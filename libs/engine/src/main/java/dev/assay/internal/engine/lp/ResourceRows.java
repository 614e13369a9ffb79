package dev.assay.internal.engine.lp;

import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.Packing;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The plain relaxation of a packing program: a row for each resource. */
public final class ResourceRows implements Formulation {
    private final Packing packing;
    private final BiFunction<double[], long[], int[]> rounding;
    private final List<Row> rows = new ArrayList<>();
    private final List<CoverCuts> covers = new ArrayList<>();

    /** {@code rounding} turns an LP vertex and the weights into the items to take, in order, as far as they fit. */
    public ResourceRows(Packing packing, BiFunction<double[], long[], int[]> rounding) {
        this.packing = packing;
        this.rounding = rounding;
        int resources = packing.capacities().length;
        List<IntArrayList> users =
                Stream.generate(IntArrayList::new).limit(resources).toList();
        List<LongArrayList> amounts =
                Stream.generate(LongArrayList::new).limit(resources).toList();
        IntStream.range(0, packing.uses().length).filter(packing::fits).forEach(item -> {
            for (int i = 0; i < packing.uses()[item].length; i++) {
                users.get(packing.uses()[item][i]).add(item);
                amounts.get(packing.uses()[item][i]).add(packing.amounts()[item][i]);
            }
        });
        for (int resource = 0; resource < resources; resource++) {
            CoverCuts cover = new CoverCuts(
                    resource,
                    users.get(resource).toIntArray(),
                    amounts.get(resource).toLongArray(),
                    packing.capacities()[resource]);
            covers.add(cover);
            rows.add(Row.resource(resource, cover.users(), cover.amounts(), cover.capacity()));
        }
    }

    @Override
    public Constraints constraints() {
        return packing;
    }

    @Override
    public List<Row> rows() {
        return rows;
    }

    @Override
    public List<Row> separate(double[] shares) {
        return covers.stream().flatMap(cover -> cover.overrun(shares).stream()).toList();
    }

    @Override
    public List<Row> strengthen(double[] shares) {
        return covers.stream().flatMap(cover -> cover.find(shares)).toList();
    }

    @Override
    public IntPredicate newPlan() {
        long[] room = packing.capacities().clone();
        return item -> {
            int[] resources = packing.uses()[item];
            long[] amounts = packing.amounts()[item];
            for (int i = 0; i < resources.length; i++) {
                if (room[resources[i]] < amounts[i]) {
                    return false;
                }
            }
            for (int i = 0; i < resources.length; i++) {
                room[resources[i]] -= amounts[i];
            }
            return true;
        };
    }

    @Override
    public int[] round(Supplier<double[]> vertex, long[] weights) {
        return fill(rounding.apply(vertex.get(), weights));
    }
}
