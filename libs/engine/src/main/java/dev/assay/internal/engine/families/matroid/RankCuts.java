package dev.assay.internal.engine.families.matroid;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.engine.graph.Buckets;
import dev.assay.internal.engine.lp.LpPoint;
import dev.assay.internal.model.Group;
import dev.assay.internal.model.graph.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * Finds rank inequalities x(S) ≤ r(S) of one matroid that a point breaks. First it tries the connected sets that arise as
 * the support is taken largest share first. Failing that it minimises r(S) − x(S) outright. Some minimiser holds all whole
 * elements, so that is done on the fractional ones, a connected component at a time.
 */
final class RankCuts {
    private static final double VIOLATION = 1e-6;

    /** Elements, with the number of them that are independent and the sum of their shares. */
    private static final class Cluster {
        final IntArrayList elements = new IntArrayList();
        int rank;
        double total;

        /** The most broken disjoint sets within, and by how much they are broken in all. */
        List<int[]> worst = new ArrayList<>();

        double worstExcess;
    }

    private final Supplier<IndependentSet> source;
    private final int[] items;
    private final double[] shares;
    private final int[] support;

    RankCuts(Supplier<IndependentSet> source, int[] items, double[] sharesOfItems) {
        this.source = source;
        this.items = items;
        shares = Arrays.stream(items).mapToDouble(item -> sharesOfItems[item]).toArray();
        support = LpPoint.largestFirst(shares);
    }

    /** Each broken inequality, as its items and their rank. */
    List<Group> find() {
        List<int[]> broken = brokenClusters(support);
        if (broken.isEmpty()) {
            broken = brokenClusters(minimiser());
        }
        return broken.isEmpty() ? List.of() : closed(broken);
    }

    /** Each element that closes a circuit joins the clusters on it. A cluster's rank is its number of basis elements. */
    private List<int[]> brokenClusters(int[] order) {
        IndependentSet basis = source.get();
        UnionFind joined = new UnionFind(items.length);
        Map<Integer, Cluster> clusters = new TreeMap<>();
        for (int element : order) {
            Cluster cluster = new Cluster();
            cluster.elements.add(element);
            cluster.total = shares[element];
            if (basis.tryAdd(element)) {
                cluster.rank = 1;
            } else {
                for (int member : basis.circuit(element)) {
                    int root = joined.find(member);
                    if (joined.union(member, element)) {
                        cluster = merge(cluster, requireNonNull(clusters.remove(root)));
                    }
                }
            }
            if (cluster.total - cluster.rank > cluster.worstExcess + VIOLATION) {
                cluster.worstExcess = cluster.total - cluster.rank;
                cluster.worst = worthKeeping(cluster);
            }
            clusters.put(joined.find(element), cluster);
        }
        return clusters.values().stream()
                .flatMap(cluster -> cluster.worst.stream())
                .toList();
    }

    /** The cluster itself, and the much smaller broken sets within it, which make sparser rows. */
    private static List<int[]> worthKeeping(Cluster cluster) {
        List<int[]> kept = new ArrayList<>(cluster.worst);
        if (!kept.isEmpty()
                && 2 * kept.get(kept.size() - 1).length > cluster.elements.size()
                && kept.size() > 1
                && 2 * kept.get(kept.size() - 2).length > kept.get(kept.size() - 1).length) {
            kept.remove(kept.size() - 1);
        }
        kept.add(cluster.elements.toIntArray());
        return kept;
    }

    private static Cluster merge(Cluster first, Cluster second) {
        Cluster larger = first.elements.size() >= second.elements.size() ? first : second;
        Cluster smaller = first.elements.size() >= second.elements.size() ? second : first;
        larger.elements.addAll(smaller.elements);
        larger.rank += smaller.rank;
        larger.total += smaller.total;
        larger.worst.addAll(0, smaller.worst);
        larger.worstExcess += smaller.worstExcess;
        return larger;
    }

    private int[] minimiser() {
        int[] whole = Arrays.stream(support)
                .filter(element -> LpPoint.whole(shares[element]))
                .toArray();
        int[] fractional = Arrays.copyOfRange(support, whole.length, support.length);
        IndependentSet set = source.get();
        Arrays.stream(whole).forEach(set::tryAdd);
        UnionFind components = new UnionFind(items.length);
        IntArrayList added = new IntArrayList();
        for (int element : fractional) {
            if (set.tryAdd(element)) {
                added.add(element);
            } else {
                Arrays.stream(set.circuit(element))
                        .filter(member -> !LpPoint.whole(shares[member]))
                        .forEach(member -> components.union(member, element));
            }
        }
        added.forEach(set::remove);
        IntArrayList minimiser = new IntArrayList(whole);
        Buckets groups = Buckets.of(items.length, fractional, components::find);
        IntStream.range(0, items.length)
                .filter(root -> groups.size(root) > 0)
                .mapToObj(groups::get)
                .forEach(component -> Arrays.stream(
                                new MinimumNorm(component.length, order -> marginals(set, component, order))
                                        .minimiser(VIOLATION))
                        .forEach(index -> minimiser.add(component[index])));
        return minimiser.toIntArray();
    }

    private double[] marginals(IndependentSet set, int[] component, int[] order) {
        double[] marginals = new double[order.length];
        IntArrayList added = new IntArrayList();
        for (int index : order) {
            marginals[index] = -shares[component[index]];
            if (set.tryAdd(component[index])) {
                added.add(component[index]);
                marginals[index]++;
            }
        }
        added.forEach(set::remove);
        return marginals;
    }

    /** Each set with all that it spans, which costs its row nothing and keeps the next point from stepping aside. */
    private List<Group> closed(List<int[]> broken) {
        List<Group> rows = new ArrayList<>();
        for (int[] elements : broken) {
            IndependentSet basis = source.get();
            BitSet inBasis = new BitSet();
            Arrays.stream(elements).filter(basis::tryAdd).forEach(inBasis::set);
            rows.add(new Group(
                    Arrays.stream(basis.spanned(items.length, inBasis))
                            .map(element -> items[element])
                            .toArray(),
                    inBasis.cardinality()));
        }
        return rows;
    }
}
