package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Batch;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.service.solves.Attempts;
import java.util.Map;

/**
 * A row of {@code solves}. The count outlasts the campaign's versions, since new answers make no problem smaller.
 *
 * @param wanted a query that has a row while the work is, with the parameters {@code subject} and {@code version}
 */
public record StoredAttempts(PlannerStore store, String subject, String stage, long version, String wanted)
        implements Attempts {
    private static final String LEASE = "now() + interval '6 seconds'";

    /** A count must outlast this process, but need not outlast the database's. So its commit does not wait for the disk. */
    private static final String UNHURRIED = "set_config('synchronous_commit', 'off', true)";

    private static final String FORGET =
            "WITH forgotten AS (DELETE FROM solves WHERE subject = ? AND stage = ? AND holder = ?) SELECT " + UNHURRIED;
    private static final String REFUND = """
            WITH own AS (SELECT * FROM solves WHERE subject = ? AND stage = ? AND holder = ? FOR UPDATE),
                forgotten AS (DELETE FROM solves WHERE (subject, stage) IN (SELECT subject, stage FROM own WHERE attempts = 1)),
                refunded AS (UPDATE solves SET attempts = attempts - 1, holder = '', lease_until = '-infinity'
                    WHERE (subject, stage) IN (SELECT subject, stage FROM own WHERE attempts > 1))
            SELECT\s""" + UNHURRIED;

    public static StoredAttempts of(PlannerStore store, String campaignId, CampaignState stage, long version) {
        return new StoredAttempts(
                store,
                campaignId,
                stage.label(),
                version,
                "SELECT FROM campaigns WHERE id = :subject AND state = :stage AND version = :version");
    }

    public static StoredAttempts ofPreview(PlannerStore store, String id) {
        return new StoredAttempts(
                store,
                id,
                "preview",
                0,
                "SELECT FROM previews WHERE id = :subject AND result IS NULL AND failure IS NULL");
    }

    @Override
    public int begin(String holder) {
        return number(holder, """
                WITH begun AS (
                    INSERT INTO solves SELECT :subject, :stage, 1, :holder, %1$s WHERE EXISTS (%2$s)
                    ON CONFLICT (subject, stage) DO UPDATE SET attempts = solves.attempts + 1, holder = :holder, lease_until = %1$s
                    WHERE solves.lease_until < now() RETURNING attempts)
                SELECT coalesce((SELECT attempts FROM begun), CASE WHEN EXISTS (%2$s) THEN %3$d ELSE %4$d END), %5$s""".formatted(LEASE, wanted, TAKEN, STALE, UNHURRIED));
    }

    @Override
    public boolean renew(String holder) {
        return number(holder, """
                WITH renewed AS (UPDATE solves SET lease_until = %s WHERE subject = :subject AND stage = :stage AND holder = :holder RETURNING 1)
                SELECT count(*), %s FROM renewed WHERE EXISTS (%s)""".formatted(LEASE, UNHURRIED, wanted)) > 0;
    }

    @Override
    public void end(String holder, boolean complete) {
        store.update(tables -> Batch.write(tables.handle(), complete ? FORGET : REFUND, subject, stage, holder));
    }

    private int number(String holder, String statement) {
        return store.query(tables -> tables.handle()
                .createQuery(statement)
                .bindMap(Map.of("subject", subject, "stage", stage, "version", version, "holder", holder))
                .mapTo(int.class)
                .one());
    }
}
