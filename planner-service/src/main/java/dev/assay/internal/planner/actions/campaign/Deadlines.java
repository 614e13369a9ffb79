package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import io.quarkus.scheduler.Scheduled;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

/** Applies each campaign's policy to its overdue queries . Every replica may do so, since it works under the campaign's lock. */
@ApplicationScoped
public class Deadlines {
    private final PlannerStore store;

    Deadlines(PlannerStore store) {
        this.store = store;
    }

    @Scheduled(every = "1s", concurrentExecution = Scheduled.ConcurrentExecution.SKIP)
    void enforce() {
        for (String id : store.call(tables -> tables.campaigns().pastDeadlines())) {
            store.run(tables -> LockedCampaign.find(tables, id).ifPresent(campaign -> {
                List<QueryRow> overdue = campaign.queries().inState("overdue");
                if (!overdue.isEmpty()) {
                    campaign.ordering().applyPolicy(overdue);
                    campaign.queriesChanged(CampaignEvent.News.ACTION);
                }
            }));
        }
    }
}
