package dev.assay.internal.oracle;

import dev.assay.internal.messaging.Tables;
import dev.assay.internal.oracle.answer.Findings;
import dev.assay.internal.oracle.bridge.simulated.Truths;
import dev.assay.internal.oracle.lab.FollowUps;
import dev.assay.internal.oracle.lab.LabTopics;
import dev.assay.internal.oracle.order.KnownCampaigns;
import dev.assay.internal.oracle.order.OrderChanges;
import dev.assay.internal.oracle.order.Orders;
import dev.assay.internal.oracle.order.Worklists;
import java.sql.Connection;

/** The oracle's tables, on one connection. */
public final class OracleTables extends Tables {
    OracleTables(Connection connection) {
        super(connection);
    }

    public KnownCampaigns campaigns() {
        return new KnownCampaigns(sql());
    }

    public Orders orders() {
        return new Orders(sql());
    }

    /** The way to change the state of an order, once its campaign is locked. */
    public OrderChanges changes() {
        return new OrderChanges(this);
    }

    public Worklists worklists(boolean withReasons) {
        return new Worklists(sql(), withReasons);
    }

    public Findings findings() {
        return new Findings(sql());
    }

    public FollowUps followUps() {
        return new FollowUps(sql());
    }

    public Truths truths() {
        return new Truths(sql());
    }

    public LabTopics labTopics() {
        return new LabTopics(sql());
    }
}
