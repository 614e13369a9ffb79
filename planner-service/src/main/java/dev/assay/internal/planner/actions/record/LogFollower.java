package dev.assay.internal.planner.actions.record;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import io.quarkus.runtime.Startup;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.jboss.logging.Logger;

/** Follows each campaign's log at the oracle from its place in it. A page comes by itself, or else is fetched. */
@ApplicationScoped
@Startup
public class LogFollower {
    private static final Logger LOG = Logger.getLogger(LogFollower.class);

    private final PlannerStore store;
    private final WarmPlanners planners;
    private final OracleClient oracle;

    /** As a place. A page from before it may be of a past that a restore has undone, so only the oracle's word counts. */
    private final long started;

    LogFollower(PlannerStore store, WarmPlanners planners, OracleClient oracle) {
        this.store = store;
        this.planners = planners;
        this.oracle = oracle;
        started = ChronoUnit.MICROS.between(Instant.EPOCH, store.now());
    }

    public void take(Event event) {
        if (event instanceof OrdersRefused refusal) {
            refuse(refusal);
        } else if (event instanceof AnswersRecorded page && !store.call(tables -> takeIfNext(tables, page))) {
            try {
                catchUp(page.campaignId());
            } catch (Unavailable e) {
                LOG.debug("The page is left to catching up", e);
            }
        }
    }

    void refuse(OrdersRefused refusal) {
        store.run(tables -> LockedCampaign.find(tables, refusal.campaignId())
                .ifPresent(campaign -> campaign.apply(new CampaignEvent.OracleRefused(refusal.reason()))));
    }

    /** Says whether nothing is missing before it. */
    private boolean takeIfNext(PlannerTables tables, AnswersRecorded page) {
        Supplier<Optional<LockedCampaign>> locked = LockedCampaign.soon(tables, page.campaignId());
        Map<String, QueryRow> rows = rows(tables, page.campaignId(), page.answers());
        return locked.get()
                .map(campaign -> {
                    long place = campaign.campaign().ties().place();
                    if (page.place() != null && page.place() > started && Objects.equals(page.after(), place)) {
                        new LogIntake(campaign, planners).take(rows, page.answers(), page.place());
                        return true;
                    }
                    return page.place() != null && page.place() <= place;
                })
                .orElse(true);
    }

    /** Returns once the campaign has all that the oracle had. */
    public void catchUp(String id) {
        while (true) {
            List<AnswersRecorded> pages = store.query(
                            tables -> tables.campaigns().find(id))
                    .map(campaign -> oracle.pagesAfter(id, campaign.ties().place()))
                    .orElse(List.of());
            if (pages.isEmpty()) {
                return;
            }
            store.run(tables -> LockedCampaign.find(tables, id).ifPresent(campaign -> {
                List<AnswersRecorded.Answer> news = pages.stream()
                        .filter(page -> requireNonNull(page.place())
                                > campaign.campaign().ties().place())
                        .flatMap(page -> page.answers().stream())
                        .toList();
                if (!news.isEmpty()) {
                    new LogIntake(campaign, planners)
                            .take(
                                    rows(tables, id, news),
                                    news,
                                    requireNonNull(pages.get(pages.size() - 1).place()));
                }
            }));
        }
    }

    private static Map<String, QueryRow> rows(PlannerTables tables, String id, List<AnswersRecorded.Answer> entries) {
        return tables.queries(id)
                .byOrder(entries.stream().map(AnswersRecorded.Answer::orderId).toList());
    }
}
