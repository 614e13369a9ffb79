package dev.assay.internal.planner;

import dev.assay.internal.messaging.Tables;
import dev.assay.internal.planner.answer.KnownPasses;
import dev.assay.internal.planner.attention.Needs;
import dev.assay.internal.planner.campaign.Campaign;
import dev.assay.internal.planner.campaign.Campaigns;
import dev.assay.internal.planner.campaign.Documents;
import dev.assay.internal.planner.campaign.Journal;
import dev.assay.internal.planner.campaign.LockedCampaign;
import dev.assay.internal.planner.order.Orders;
import dev.assay.internal.planner.order.Queries;
import dev.assay.internal.planner.preview.Previews;
import dev.assay.internal.planner.recovery.Deletions;
import dev.assay.internal.planner.recovery.Restatements;
import dev.assay.internal.planner.report.Proofs;
import java.sql.Connection;
import java.util.Optional;
import java.util.function.Supplier;

/** The planner's tables, on one connection. */
public final class PlannerTables extends Tables {
    PlannerTables(Connection connection) {
        super(connection);
    }

    public Campaigns campaigns() {
        return new Campaigns(sql());
    }

    /** Whoever changes a campaign, or anything of it, locks it first. */
    public Optional<LockedCampaign> lock(String id) {
        return lockSoon(id).get();
    }

    /** What is read next is read under the lock, and in the same trip. */
    public Supplier<Optional<LockedCampaign>> lockSoon(String id) {
        Supplier<Optional<Campaign>> row = campaigns().lockSoon(id);
        return () -> row.get().map(campaign -> new LockedCampaign(this, campaign));
    }

    /** Refuses an unknown id. */
    public LockedCampaign locked(String id) {
        return lock(id).orElseThrow(() -> Campaigns.missing(id));
    }

    public Queries queries(String campaignId) {
        return new Queries(sql(), campaignId);
    }

    public Orders orders(String campaignId) {
        return new Orders(sql(), campaignId);
    }

    public Journal journal(String campaignId) {
        return new Journal(sql(), campaignId);
    }

    public Documents documents(String campaignId) {
        return new Documents(sql(), campaignId);
    }

    public Proofs proofs(String campaignId) {
        return new Proofs(sql(), campaignId);
    }

    public KnownPasses knownPasses(String campaignId) {
        return new KnownPasses(sql(), campaignId);
    }

    public Restatements restatements(String campaignId) {
        return new Restatements(sql(), campaignId);
    }

    public Needs needs() {
        return new Needs(sql());
    }

    public Previews previews() {
        return new Previews(sql());
    }

    public Deletions deletions() {
        return new Deletions(sql());
    }
}
