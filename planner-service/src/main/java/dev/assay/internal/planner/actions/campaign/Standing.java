package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.Ledger;
import dev.assay.internal.model.Problem;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.store.PlannerTables;
import java.util.List;

/** A campaign at one moment, as planning would see it. */
public record Standing(Campaign campaign, List<String> expired, Ledger ledger) {
    /** Call it in a snapshot. */
    public static Standing of(PlannerTables tables, String id, Problem submitted) {
        Campaign campaign = tables.campaigns().get(id);
        List<String> expired = List.copyOf(tables.journal(id).ever(History.Event.EXPIRED));
        return new Standing(campaign, expired, tables.queries(id).ledger(submitted.forgetting(expired)));
    }

    public Problem problem() {
        return ledger.problem();
    }
}
