package dev.assay.internal.rounding;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.contract.events.RoundingFailed;
import dev.assay.internal.contract.events.RoundingInput;
import dev.assay.internal.contract.events.SolutionFound;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.engine.campaign.Rounding;
import dev.assay.internal.engine.families.Families;
import dev.assay.internal.engine.highs.Cancellation;
import dev.assay.internal.formats.ProblemFile;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Solution;
import org.jboss.logging.Logger;

/** From a final state to the event that answers it, with no broker in between. */
record RoundingJob(Payloads payloads, Cancellation cancellation) {
    private static final Logger LOG = Logger.getLogger(RoundingJob.class);

    /** Where what is too large for a record is kept. */
    interface Payloads {
        byte[] fetch(String campaignId, String digest);

        void store(String campaignId, String digest, byte[] content);
    }

    /** Throws {@link Unavailable} if it is to be tried again. Any other failure is the campaign's. */
    Event answer(FinalStateReached event) {
        try {
            RoundingInput input = Wire.read(
                    event.state().open(digest -> payloads.fetch(event.campaignId(), digest)), RoundingInput.class);
            byte[] solution = Wire.write(round(input));
            return new SolutionFound(
                    event.campaignId(),
                    event.version(),
                    Payload.of(solution, digest -> payloads.store(event.campaignId(), digest, solution)));
        } catch (RuntimeException | Error e) {
            if (cancellation.requested() || Unavailable.explains(e)) {
                throw new Unavailable("Rounding", e);
            }
            LOG.errorf(Logs.redacted(e), "Rounding failed for campaign %s", event.campaignId());
            return new RoundingFailed(event.campaignId(), event.version(), e.toString());
        }
    }

    private Solution round(RoundingInput input) {
        Problem problem = ProblemFile.stored(input.problem());
        return Rounding.run(
                problem,
                Families.of(problem),
                Options.of(input.options()),
                input.weights(),
                input.plan(),
                input.upperBound(),
                cancellation);
    }
}
