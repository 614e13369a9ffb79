package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Tables;
import java.sql.Connection;
import org.jdbi.v3.core.Handle;

/** The planner's tables, on one connection. */
public final class PlannerTables extends Tables {
    PlannerTables(Connection connection) {
        super(connection);
    }

    public Campaigns campaigns() {
        return new Campaigns(sql());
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

    public Needs needs() {
        return new Needs(sql());
    }

    public Drafts drafts() {
        return new Drafts(sql());
    }

    public Previews previews() {
        return new Previews(sql());
    }

    public Deletions deletions() {
        return new Deletions(sql());
    }

    public CampaignTies ties() {
        return new CampaignTies(sql());
    }

    public Decisions decisions() {
        return new Decisions(sql());
    }

    public Reminders reminders() {
        return new Reminders(sql());
    }

    Handle handle() {
        return sql();
    }

    public Programmes programmes() {
        return new Programmes(sql());
    }

    public RunRecords runRecords(String programme) {
        return new RunRecords(sql(), programme);
    }

    public Editions editions(String campaignId) {
        return new Editions(sql(), campaignId);
    }

    public Transplants transplants() {
        return new Transplants(sql());
    }

    public Erasures erasures(String programme) {
        return new Erasures(sql(), programme);
    }
}
