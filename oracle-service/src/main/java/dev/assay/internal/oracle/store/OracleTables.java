package dev.assay.internal.oracle.store;

import dev.assay.internal.messaging.Tables;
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

    public Pace pace(String lab) {
        return new Pace(sql(), lab);
    }

    public FillerNumbers fillerNumbers(String lab) {
        return new FillerNumbers(sql(), lab);
    }

    public Log log() {
        return new Log(sql());
    }

    public Subjects subjects() {
        return new Subjects(sql());
    }

    public Dispatches dispatches() {
        return new Dispatches(sql());
    }

    public Erasures erasures() {
        return new Erasures(sql());
    }
}
