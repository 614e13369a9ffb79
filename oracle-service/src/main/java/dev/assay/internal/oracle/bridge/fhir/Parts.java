package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.rules.Finding;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** Gives each result the part that it had before, or that of the one result which it plainly replaces. */
record Parts(EarlierFindings heard, List<Draft> drafts) {
    /** A result that was taken back is left out once another has its part. */
    List<Draft> assign() {
        Map<Draft, String> inherited = new HashMap<>();
        drafts.forEach(draft -> predecessor(draft).ifPresent(part -> inherited.put(draft, part)));
        List<Draft> assigned = new ArrayList<>();
        for (Draft draft : drafts) {
            String part = inherited.getOrDefault(draft, part(draft));
            boolean taken = !inherited.containsKey(draft)
                    && (inherited.entrySet().stream()
                                    .anyMatch(heir -> heir.getKey().code().equals(draft.code())
                                            && heir.getValue().equals(part))
                            || !owns(draft, part));
            if (!taken || !draft.ended()) {
                assigned.add(new Draft(
                        draft.origin(),
                        draft.finding().inPart(taken ? part + "+" : part),
                        draft.changed(),
                        draft.heldBack()));
            }
        }
        return assigned;
    }

    private boolean owns(Draft draft, String part) {
        return heard.owner(draft.code(), part)
                .map(draft.origin().source()::equals)
                .orElse(true);
    }

    private String part(Draft draft) {
        return earlier(draft).map(Finding::part).orElse(draft.finding().part());
    }

    private Optional<Finding> earlier(Draft draft) {
        return heard.ofCode(draft.code())
                .filter(finding -> Origin.of(finding).precedes(draft.origin()))
                .reduce((first, last) -> last);
    }

    private Stream<Draft> siblings(Draft draft) {
        return drafts.stream().filter(other -> other.code().equals(draft.code()));
    }

    private boolean isNew(Draft draft) {
        return !draft.ended()
                && heard.ofCode(draft.code())
                        .noneMatch(finding -> Origin.of(finding).precedes(draft.origin()));
    }

    /**
     * A new Observation replaces the only one of its code that no longer stands, if it is marked as a correction or the other
     * never was final. Beside one that still stands it may as well be a second serum.
     */
    private Optional<String> predecessor(Draft draft) {
        if (!isNew(draft) || siblings(draft).filter(this::isNew).count() > 1) {
            return Optional.empty();
        }
        List<Draft> standing = siblings(draft).filter(other -> !other.ended()).toList();
        List<String> vacant = heard.ofCode(draft.code())
                .map(Finding::part)
                .distinct()
                .filter(part -> standing.stream().map(this::part).noneMatch(part::equals))
                .toList();
        return vacant.stream()
                .filter(part -> vacant.size() == 1
                        && (draft.finding().status() == Finding.Status.CORRECTED
                                || heard.in(draft.code(), part).noneMatch(EarlierFindings::isFinal)))
                .findFirst();
    }
}
