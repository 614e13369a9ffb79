package dev.assay.internal.planner.actions.planning;

import dev.assay.internal.contract.events.Payload;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.StoredAttempts;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.solves.Attempts;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.Optional;

/** What the planner keeps for the rounding service, which keeps nothing: its attempts, and what is too large for a record. */
@ApplicationScoped
public class Roundings {
    private final PlannerStore store;

    Roundings(PlannerStore store) {
        this.store = store;
    }

    /** The problem's items. Empty if that version is not to be rounded. */
    public Optional<Integer> size(String id, long version) {
        return store.query(tables -> tables.campaigns().find(id))
                .filter(found -> found.progress().isAt(CampaignState.ROUNDING, version))
                .map(Campaign::items);
    }

    public Attempts attempts(String id, long version) {
        return StoredAttempts.of(store, id, CampaignState.ROUNDING, version);
    }

    /** Whether somebody has stopped the campaign, and waits for its plan. */
    public boolean isAwaited(String id) {
        return store.query(tables -> tables.campaigns().get(id).progress().stopRequested()
                && tables.journal(id).stopIsPending());
    }

    public byte[] payload(String id, String digest) {
        return store.query(tables -> tables.documents(id).payload(digest))
                .orElseThrow(() -> Refusal.notFound("There is no such payload."));
    }

    public void savePayload(String id, String digest, byte[] content) {
        if (!Payload.digest(content).equals(digest)) {
            throw new InvalidInputException("The content does not match its digest.");
        }
        store.run(tables -> tables.documents(LockedCampaign.of(tables, id).id()).savePayload(digest, content));
    }
}
