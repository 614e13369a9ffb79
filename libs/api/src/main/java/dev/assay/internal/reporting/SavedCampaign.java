package dev.assay.internal.reporting;

import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.assay.internal.audit.Proof;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.engine.campaign.Decision;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Query;
import dev.assay.internal.engine.campaign.QueryState;
import dev.assay.internal.engine.campaign.StoredHistory;
import dev.assay.internal.formats.history.HistoryFile;
import dev.assay.internal.formats.proof.ProofReader;
import dev.assay.internal.formats.proof.ProofWriter;
import dev.assay.internal.model.Conflicts;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Matroids;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Standing;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A campaign of the Java API as a file. Users keep these: add fields, but change none.
 *
 * @param problem its digest
 * @param proof of the last bound, as it is stored. It is checked again before it counts
 */
public record SavedCampaign(
        String format,
        String problem,
        Map<String, String> options,
        List<SavedRound> rounds,
        List<String> withdrawn,
        List<String> withdrawnDonors,
        List<String> locked,
        List<String> lastPlan,
        byte[] proof) {
    private static final String FORMAT = "assay-campaign/1";

    /** A round, with the figures of when it went out, in millionths. */
    public record SavedRound(
            List<SavedQuery> queries,
            long value,
            long upperBound,
            long iterations,
            String note,
            @Nullable Standing standing) {}

    /** A query, which is still out if it has no answer and is not abandoned. */
    public record SavedQuery(
            String id, String reason, @Nullable String answer, boolean abandoned) {}

    public static SavedCampaign of(Ledger ledger, Options options, Proof proof) {
        Problem problem = ledger.problem();
        return new SavedCampaign(
                FORMAT,
                digest(problem),
                options.given(),
                ledger.rounds().stream()
                        .map(round -> new SavedRound(
                                round.queries().stream()
                                        .map(query -> saved(ledger, query))
                                        .toList(),
                                round.value(),
                                round.upperBound(),
                                round.iterations(),
                                round.note(),
                                round.standing()))
                        .toList(),
                problem.ids(ledger.withdrawn()),
                List.copyOf(ledger.commitments().departed()),
                problem.ids(ledger.commitments().lockedArcs()),
                problem.ids(ledger.lastPlan()),
                ProofWriter.zipped(problem, proof, options.exactEpsilon()));
    }

    private static SavedQuery saved(Ledger ledger, Query query) {
        int item = query.item();
        OptionalLong answer = ledger.answerOf(item);
        return new SavedQuery(
                ledger.problem().item(item).id(),
                query.reason(),
                answer.isPresent() ? ledger.problem().domain(item).format(answer.getAsLong()) : null,
                ledger.state(item) == QueryState.ABANDONED);
    }

    /** A user's own matroid cannot be written down, so then only the items tell problems apart. */
    private static String digest(Problem problem) {
        return HistoryFile.digest(
                problem.constraints() instanceof Matroids matroids && matroids.hasCustom()
                        ? problem.with(new Conflicts(new int[0][]))
                        : problem);
    }

    public static SavedCampaign read(String name, byte[] content, Problem problem) {
        SavedCampaign saved;
        try {
            JsonNode file = Json.MAPPER.readTree(content);
            // The one field that a file may lack.
            file.path("rounds")
                    .valueStream()
                    .filter(JsonNode::isObject)
                    .forEach(round -> ((ObjectNode) round).putIfAbsent("standing", NullNode.getInstance()));
            saved = Json.MAPPER
                    .readerFor(SavedCampaign.class)
                    .with(DeserializationFeature.FAIL_ON_MISSING_CREATOR_PROPERTIES)
                    .readValue(file);
        } catch (IOException e) {
            saved = null;
        }
        if (saved == null || !FORMAT.equals(saved.format)) {
            throw new InvalidInputException(
                    name + ": it is no whole campaign of the format " + FORMAT + ". Give a file that save() wrote.");
        }
        if (!digest(problem).equals(saved.problem)) {
            throw new InvalidInputException(
                    name + ": it is of another problem. Give the one that the campaign started with.");
        }
        return saved;
    }

    public Ledger ledger(Problem model) {
        Stream.of(withdrawn, locked, lastPlan).flatMap(List::stream).forEach(id -> index(model, id));
        return new StoredHistory(
                        rounds.stream()
                                .map(round -> new Decision.Ask(
                                        round.queries().stream()
                                                .map(query -> new Query(test(model, query.id()), query.reason()))
                                                .toList(),
                                        round.value(),
                                        round.upperBound(),
                                        round.iterations(),
                                        round.note(),
                                        round.standing()))
                                .toList(),
                        rounds.stream()
                                .flatMap(round -> round.queries().stream())
                                .map(query -> state(model, query))
                                .toList(),
                        List.of(),
                        withdrawn,
                        withdrawnDonors,
                        locked,
                        lastPlan)
                .ledger(model);
    }

    private static StoredHistory.ItemState state(Problem model, SavedQuery query) {
        int item = test(model, query.id());
        return new StoredHistory.ItemState(
                item, 1, query.answer() == null ? null : model.domain(item).parse(query.answer()), query.abandoned());
    }

    public Proof proof(Problem model) {
        return ProofReader.stored(model, proof);
    }

    private static int test(Problem model, String id) {
        return model.tests().find(id) >= 0 ? model.tests().find(id) : index(model, id);
    }

    private static int index(Problem model, String id) {
        if (model.indexOf(id) < 0) {
            throw new InvalidInputException(
                    "the saved campaign names '" + id + "', which the problem lacks. Do not edit the file.");
        }
        return model.indexOf(id);
    }
}
