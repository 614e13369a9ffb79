package dev.assay.internal.planner.store;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.model.PoolDraft;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.Programme;
import dev.assay.internal.planner.rules.Lapses;
import dev.assay.internal.planner.rules.Pseudonym;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;

/** Takes one person out of all that a standing programme has stored. */
public record Erasures(Handle sql, String programme) {
    /** All that the report counts by. */
    private static final String[] KEPT = {
        Listing.BLOOD_GROUP, Listing.CPRA, Listing.CENTRE, Listing.LISTED, Listing.STATUS, Listing.PAIRED_WITH
    };

    public void fromRegister(Listing person, String pseudonym, Collection<String> digests) {
        digests.forEach(digest -> sql.execute(
                "INSERT INTO erased VALUES (?, ?, ?) ON CONFLICT DO NOTHING", programme, digest, pseudonym));
        Batch.write(sql, """
    UPDATE register SET name = ?, reason = '', cells = (SELECT coalesce(json_object_agg(key, value), '{}') FROM json_each(cells::json) WHERE key = ANY (?))::text
    WHERE programme = ? AND side = ? AND name = ?""", pseudonym, KEPT, programme, person.side(), person.name());
        String role = person.gives() ? Listing.REFUSED_DONORS : Listing.PAIRED_WITH;
        sql.createUpdate("""
    UPDATE register SET cells = jsonb_set(cells::jsonb, ARRAY[:role], ((cells::jsonb -> :role) - :name) || to_jsonb(CAST(:pseudonym AS text)))::text
    WHERE programme = :programme AND jsonb_exists(cells::jsonb -> :role, :name)""")
                .bindMap(Map.of("role", role, "name", person.name(), "pseudonym", pseudonym, "programme", programme))
                .execute();
        Pseudonym mentions = new Pseudonym(person, pseudonym, new PoolDraft().build(0, 0, Programme.NONE));
        rewrite("register", "programme", programme, "reason", mentions::in);
        rewrite("register", "side = 'rules' AND programme", programme, "cells", json -> mentions.inOption(json));
        rewrite("programmes", "name", programme, "options", json -> mentions.inOption(json));
        sql.execute("DELETE FROM previews WHERE programme_name = ?", programme);
    }

    /** Its proofs go, since each names everybody and is of the problem as it was. */
    public void fromRun(String id, Listing person, Pseudonym pseudonym, Problem problem, long now) {
        String[] theirs = Stream.concat(pseudonym.items().keySet().stream(), Stream.of(person.name(), person.title()))
                .toArray(String[]::new);
        Batch.write(
                sql,
                "UPDATE actions SET reason = '' WHERE campaign_id = ? AND (item_id = ANY (?) OR string_to_array(value, ', ') && ?::text[])",
                id,
                theirs,
                theirs);
        Batch.write(sql, "UPDATE decisions SET reason = '' WHERE campaign_id = ? AND name = ANY (?)", id, theirs);
        Batch.write(
                sql, "UPDATE queries SET suspension = NULL WHERE campaign_id = ? AND item_id = ANY (?)", id, theirs);
        for (String table : List.of("proofs", "payloads", "previews", "proposals")) {
            sql.execute(
                    "DELETE FROM " + table + " WHERE campaign_id = ?"
                            + (table.equals("proposals")
                                    ? " AND NOT (SELECT awaiting_approval FROM campaigns WHERE id = campaign_id)"
                                    : ""),
                    id);
        }
        sql.execute("UPDATE reports SET problem = NULL, proof_digest = NULL WHERE campaign_id = ?", id);
        Map.of(
                        "actions",
                        List.of("item_id", "value", "reason"),
                        "decisions",
                        List.of("name", "exchange", "reason"),
                        "queries",
                        List.of("reason"),
                        "lock_tests",
                        List.of("item_id", "test_id"),
                        "transplants",
                        List.of("item_id"))
                .forEach((table, columns) ->
                        columns.forEach(column -> rewrite(table, "campaign_id", id, column, pseudonym::in)));
        Map.of("queries", "sides", "reports", "report", "proposals", "round")
                .forEach((table, column) -> rewrite(table, "campaign_id", id, column, pseudonym::inJson));
        rewrite("campaigns", "id", id, "lapses", json -> Json.write(pseudonym.in(Json.read(json, Lapses.class))));
        rewrite("queries", "campaign_id", id, "route", pseudonym::inJson);
        fromNotes(id, pseudonym);
        Map.of(
                        "donor",
                        Listing.DONOR,
                        "next_donor",
                        Listing.DONOR,
                        "recipient",
                        Listing.RECIPIENT,
                        "partner",
                        Listing.RECIPIENT)
                .forEach((column, side) -> rewrite(
                        "transplants", "campaign_id", id, column, name -> requireNonNull(pseudonym.of(side, name))));
        Problem rest = pseudonym.in(problem);
        new Editions(sql, id).replace(rest, AssayWriter.zipped(rest), now);
    }

    /** These may name somebody who is not in the run. */
    public void fromNotes(String id, Pseudonym pseudonym) {
        rewrite("successions", "campaign_id", id, "summary", pseudonym::inJson);
        rewrite("campaigns", "id", id, "kept_options", pseudonym::inOption);
        sql.execute(
                "UPDATE campaigns SET estimates = NULL, struck_out = '{}', appraisal_due = true, setup = jsonb_set(setup::jsonb, '{warnings}', '[]')::text WHERE id = ?",
                id);
    }

    private void rewrite(String table, String key, String value, String column, UnaryOperator<String> change) {
        String rows = " WHERE " + key + " = ? AND " + column;
        for (String text : sql.select("SELECT DISTINCT " + column + " FROM " + table + rows + " IS NOT NULL", value)
                .mapTo(String.class)
                .list()) {
            String changed = change.apply(text);
            if (!changed.equals(text)) {
                sql.execute("UPDATE " + table + " SET " + column + " = ?" + rows + " = ?", changed, value, text);
            }
        }
    }
}
