package dev.assay.api;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.engine.families.Families;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.formats.hla.WhoFile;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.formats.proof.ProofCheck;
import dev.assay.internal.formats.read.RuleOptions;
import dev.assay.internal.formats.table.DoubtfulOffersTable;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Matroids;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Candidates, and the constraints on choosing them. Immutable. The family is recognised from the constraints. */
public final class Problem {
    final dev.assay.internal.model.Problem model;

    private final ProblemFile file;

    Problem(dev.assay.internal.model.Problem model) {
        this(ProblemFile.of(model));
    }

    private Problem(ProblemFile file) {
        this.file = file;
        model = file.problem();
    }

    /** Reads a file of any format that the command reads. A fault is named with its line. */
    public static Problem read(Path file) {
        return read(file, ReadOptions.defaults());
    }

    /** As {@link #read(Path)}, with options. */
    public static Problem read(Path file, ReadOptions options) {
        return of(() ->
                ProblemFile.read(Input.of(file), dev.assay.internal.formats.read.ReadOptions.from(options.settings)));
    }

    /** Reads a kidney pool from its lists of donors, recipients and perhaps antigens, in any order. A folder among them holds the WHO's tables of HLA alleles. */
    public static Problem read(List<Path> lists, ReadOptions options) {
        return of(() -> ProblemFile.read(
                Input.together(lists.stream()
                        .flatMap(
                                path -> Files.isDirectory(path) ? WhoFile.in(path).stream() : Stream.of(Input.of(path)))
                        .toList()),
                dev.assay.internal.formats.read.ReadOptions.from(options.settings)));
    }

    /** A kidney pool with those of these options that are a programme's rules, such as {@code objective} and {@code require}. */
    public Problem withRules(ReadOptions options) {
        return of(() -> file.then(new RuleOptions(options.settings)::apply));
    }

    static Problem of(Supplier<ProblemFile> reading) {
        return new Problem(Boundary.call(reading));
    }

    /** A matching in which each vertex takes one edge. */
    public static Problem matching(List<Edge> edges) {
        return matching(edges, Map.of());
    }

    /** The capacities say how many edges a vertex takes, where that is not 1. */
    public static Problem matching(List<Edge> edges, Map<String, Integer> capacities) {
        return Boundary.call(() -> Problems.matching(edges, capacities));
    }

    /** The same from candidates, with two or more vertices for each one's id. */
    public static Problem matching(
            List<Candidate> candidates, Map<String, List<String>> vertices, Map<String, Integer> capacities) {
        return matching(
                candidates.stream()
                        .map(each -> new Edge(each, vertices.getOrDefault(each.item.id(), List.of())))
                        .toList(),
                capacities);
    }

    /**
     * Kidney exchange. Candidates are transplants, which pass or fail.
     *
     * @param pairedWith each donor's own recipient; a donor who is not here is an altruist
     * @param maxCycle most transplants in a cycle
     * @param maxChain most transplants in a chain
     */
    public static Problem kidneyExchange(List<Arc> arcs, Map<String, String> pairedWith, int maxCycle, int maxChain) {
        return Boundary.call(() -> Problems.kidneyExchange(arcs, pairedWith, maxCycle, maxChain));
    }

    /**
     * Candidates use up resources.
     *
     * @param uses for each candidate's id, how much it takes of which resources
     */
    public static Problem packing(
            List<Candidate> candidates,
            Map<String, ? extends Map<String, ? extends Number>> uses,
            Map<String, ? extends Number> capacities) {
        return Boundary.call(() -> Problems.packing(candidates, uses, capacities));
    }

    /** No plan holds both candidates of a conflict, which is a list of two ids. */
    public static Problem stableSet(List<Candidate> candidates, List<List<String>> conflicts) {
        return Boundary.call(() -> Problems.stableSet(candidates, conflicts));
    }

    /** A plan is independent in all the matroids, each of which constrains only the candidates that it names. */
    public static Problem matroids(List<Candidate> candidates, List<Matroid> matroids) {
        return Boundary.call(() -> Problems.matroids(candidates, matroids));
    }

    /** With the results in a table {@code id,value}, which are not tested again. */
    public Problem knowing(Path sheet) {
        return of(() -> file.knowing(Input.of(sheet)));
    }

    /** With a table that describes a side, a group or each {@code item}. Its first column has their names. */
    public Problem describedBy(String name, Path table) {
        return of(() -> file.describedBy(name, Input.of(table)));
    }

    /** The candidates' ids, in their order. */
    public List<String> ids() {
        return model.items().stream().map(Item::id).toList();
    }

    /** As it is recognised from the constraints. */
    public Family family() {
        return Family.of(Boundary.call(() -> Families.of(model).name()));
    }

    /** What a person should know about how its file was read. Show these. */
    public List<String> notices() {
        return List.copyOf(file.notices());
    }

    /** Of a pool that was read from lists: the offers that are left out only because something is not known. */
    public List<DoubtfulOffer> doubtfulOffers() {
        return DoubtfulOffersTable.of(model).rows().stream()
                .map(row -> new DoubtfulOffer(row.get(0), row.get(1), row.get(2), row.get(3)))
                .toList();
    }

    /** Writes it as {@code assay/1}, for the command. One with a {@link Matroid#of} cannot be written. */
    public void write(Path file) throws IOException {
        if (model.constraints() instanceof Matroids matroids && matroids.hasCustom()) {
            throw new IllegalStateException("A problem with a matroid of your own cannot be written");
        }
        Boundary.write(file, out -> {
            Writer text = new OutputStreamWriter(out, UTF_8);
            AssayWriter.write(model, text);
            text.flush();
        });
    }

    /** Checks a proof file with no solver. Empty only if its plan and its whole bound are proven, given the answers that it lists. */
    public List<String> faultsOf(Path proof) {
        return Boundary.call(() -> ProofCheck.of(model, proof)).faults();
    }
}
