package dev.assay.internal.rounding;

import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.routes.PayloadApi;
import dev.assay.internal.contract.routes.RoundingLeaseApi;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Remote;
import dev.assay.internal.service.auth.Tokens;
import dev.assay.internal.service.solves.Attempts;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.OptionalInt;
import java.util.function.Function;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps large payloads and the count of attempts at the planner, whose address is configured and never taken from an event. */
@ApplicationScoped
public class PlannerClient implements RoundingJob.Payloads {
    private static final String PLANNER = "The planner";
    private static final int HURRY = 2;

    private final Remote<PayloadApi> payloads;
    private final Remote<RoundingLeaseApi> leases;

    PlannerClient(@ConfigProperty(name = "assay.planner-url") String url, Tokens tokens) {
        payloads = new Remote<>(PLANNER, PayloadApi.class, url, Duration.ofMinutes(2), tokens);
        leases = new Remote<>(PLANNER, RoundingLeaseApi.class, url, Duration.ofSeconds(5), tokens);
    }

    @Override
    public byte[] fetch(String campaignId, String digest) {
        return payloads.ask(api -> api.read(campaignId, digest));
    }

    @Override
    public void store(String campaignId, String digest, byte[] content) {
        payloads.tell(api -> api.write(campaignId, digest, content));
    }

    /** The problem's items; empty if that version is stale, or its campaign deleted. */
    OptionalInt size(FinalStateReached job) {
        int items = lease(api -> api.size(job.campaignId(), job.version()));
        return items < 0 ? OptionalInt.empty() : OptionalInt.of(items);
    }

    Attempts attempts(FinalStateReached job, Runnable hurry) {
        return new Attempts() {
            @Override
            public int begin(String holder) {
                return lease(api -> api.begin(job.campaignId(), job.version(), holder));
            }

            @Override
            public boolean renew(String holder) {
                int reply = lease(api -> api.renew(job.campaignId(), job.version(), holder));
                if (reply == HURRY) {
                    hurry.run();
                }
                return reply > 0;
            }

            @Override
            public void end(String holder, boolean complete) {
                lease(api -> api.end(job.campaignId(), job.version(), holder, complete));
            }
        };
    }

    /** The planner says no with a number. A refusal means a wrong address, so the job waits until that is mended. */
    private int lease(Function<RoundingLeaseApi, Integer> call) {
        try {
            return leases.ask(call);
        } catch (Refusal e) {
            throw new Unavailable(PLANNER, e);
        }
    }
}
