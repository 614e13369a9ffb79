package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.Payload;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** What goes to the rounding service, as JSON: its input, and the solution if there is nothing left to solve. */
public record FinalState(byte[] input, byte @Nullable [] settled) {
    /** {@code store} takes what is too large for a record, by its digest. */
    public FinalStateReached event(String campaignId, long version, BiConsumer<String, byte[]> store) {
        byte[] solution = settled;
        return new FinalStateReached(
                campaignId,
                version,
                Payload.of(input, digest -> store.accept(digest, input)),
                solution == null ? null : Payload.beside(input, solution, digest -> store.accept(digest, solution)));
    }
}
