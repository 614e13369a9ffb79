package dev.assay.internal.oracle.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.messaging.Batch;
import java.util.List;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jspecify.annotations.Nullable;

/** The campaigns that the oracle has heard of, deleted ones included. */
public record KnownCampaigns(Handle sql) {
    /** Notes the campaign if it is new, and locks it. Says whether it is live. */
    public boolean register(String id) {
        return lock(id)
                || sql.execute("INSERT INTO campaigns (id) VALUES (?) ON CONFLICT DO NOTHING", id) > 0
                || lock(id);
    }

    /** Says whether the campaign is known and live. */
    public boolean lock(String id) {
        Batch.write(
                sql,
                "SELECT pg_advisory_xact_lock(?) FROM campaigns WHERE id = ? AND programme IS NOT NULL",
                Subjects.LOCK,
                id);
        return Batch.read(
                        sql,
                        row -> row.getBoolean(1),
                        "SELECT NOT deleted FROM campaigns WHERE id = ? FOR NO KEY UPDATE",
                        id)
                .contains(true);
    }

    public void name(String id, @Nullable String name) {
        Batch.write(sql, "UPDATE campaigns SET name = ? WHERE id = ? AND name IS NULL", name, id);
    }

    public void simulate(String id, OrdersPlaced.Simulation simulation) {
        Batch.write(
                sql,
                "UPDATE campaigns SET simulation = ? WHERE id = ? AND simulation IS NULL",
                new String(Wire.write(simulation), UTF_8),
                id);
    }

    public Optional<OrdersPlaced.Simulation> simulation(String id) {
        return sql.select("SELECT simulation FROM campaigns WHERE id = ? AND simulation IS NOT NULL", id)
                .mapTo(String.class)
                .findOne()
                .map(json -> Wire.read(json.getBytes(UTF_8), OrdersPlaced.Simulation.class));
    }

    /** Leaves its id, and the results that another campaign uses. The truth goes too, unless another campaign uses it. */
    public void erase(String id) {
        Optional<String> truth = simulation(id).map(OrdersPlaced.Simulation::truthId);
        new Orders(sql)
                .open(id, 0, Integer.MAX_VALUE).stream()
                        .filter(order -> order.tries() > 0)
                        .forEach(order -> new FollowUps(sql).recall(order.lab(), order.reference()));
        for (String table : List.of("outbox", "log", "cancellations")) {
            sql.execute("DELETE FROM " + table + " WHERE campaign_id = ?", id);
        }
        sql.execute(
                "UPDATE campaigns SET deleted = true, simulation = NULL, name = NULL, head = 0, mark = NULL WHERE id = ?",
                id);
        new Subjects(sql).eraseUnused(id);
        sql.execute(
                "UPDATE orders SET state = 'cancelled', due_at = NULL WHERE campaign_id = ? AND state = 'open'", id);
        truth.ifPresent(truthId -> sql.execute(
                "DELETE FROM truths WHERE truth_id = ? AND NOT EXISTS (SELECT FROM campaigns WHERE simulation::json ->> 'truthId' = ?)",
                truthId,
                truthId));
    }

    /** The standing programme whose run it is. */
    public Optional<String> programmeOf(String id) {
        return sql.select("SELECT programme_name FROM campaigns WHERE id = ? AND programme_name IS NOT NULL", id)
                .mapTo(String.class)
                .findOne();
    }
}
