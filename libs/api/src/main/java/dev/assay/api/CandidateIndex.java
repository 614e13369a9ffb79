package dev.assay.api;

import dev.assay.internal.model.Constraints;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Item;
import dev.assay.internal.model.Names;
import dev.assay.internal.model.Otherwise;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** A problem's candidates, by id. */
final class CandidateIndex {
    private final List<Item> items;
    private final Names ids = new Names();

    CandidateIndex(List<Candidate> candidates) {
        items = candidates.stream().map(candidate -> candidate.item).toList();
        items.forEach(item -> ids.intern(item.id()));
        if (ids.size() < items.size()) {
            throw new InvalidInputException("two candidates have the same id. Give each its own.");
        }
    }

    int[] indexes(Collection<String> wanted) {
        return wanted.stream().mapToInt(this::index).toArray();
    }

    int index(String id) {
        if (ids.find(id) < 0) {
            throw new InvalidInputException("there is no candidate '" + id + "'. Add it, or remove the reference.");
        }
        return ids.find(id);
    }

    /** The map's values in the candidates' order. It must have one for each, and no others. */
    <T> List<T> valuesOf(Map<String, T> byId) {
        indexes(byId.keySet());
        return ids.list().stream()
                .map(id -> Optional.ofNullable(byId.get(id))
                        .orElseThrow(() -> new InvalidInputException(
                                "the constraints leave out the candidate '" + id + "'. Add it.")))
                .toList();
    }

    Problem under(Constraints constraints) {
        return new Problem(new dev.assay.internal.model.Problem(items, constraints, Otherwise.LOW));
    }

    static int limit(int limit) {
        if (limit < 0) {
            throw new InvalidInputException("a limit (" + limit + ") is negative. Use 0 or more.");
        }
        return limit;
    }
}
