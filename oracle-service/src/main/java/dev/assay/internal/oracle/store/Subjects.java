package dev.assay.internal.oracle.store;

import static dev.assay.internal.messaging.Batch.column;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.messaging.Batch;
import dev.assay.internal.oracle.rules.Profile;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;
import org.jspecify.annotations.Nullable;

/** Which orders of different campaigns are about the same people. */
public record Subjects(Handle sql) {
    /** The key of the one lock under which shared results change. */
    static final int LOCK = 26_001;

    /** An order that shares its results. */
    public record Link(
            String orderId,
            String campaignId,
            String programme,
            @Nullable String runName,
            String firstPerson,
            String secondPerson) {}

    /** One result changes several campaigns, which would otherwise lock one another. Take it before any campaign's lock. */
    public void lock() {
        Batch.write(sql, "SELECT pg_advisory_xact_lock(?)", LOCK);
    }

    /** Returns the orders of other campaigns whose passes these people's profiles may bear on. */
    public List<String> enrol(Enrolment enrolment) {
        String id = enrolment.campaignId();
        sql.execute(
                "UPDATE campaigns SET programme = ?, programme_name = ?, opened_at = ?, name = coalesce(name, ?) WHERE id = ?",
                enrolment.programme(),
                enrolment.programmeName(),
                enrolment.openedAt(),
                enrolment.lab().campaignName(),
                id);
        List<Map.Entry<Enrolment.Person, String>> aliases = enrolment.people().stream()
                .flatMap(person -> person.aliases().stream().map(alias -> Map.entry(person, alias)))
                .toList();
        return Batch.read(
                sql,
                row -> row.getString(1),
                """
                WITH added AS (INSERT INTO people (campaign_id, stated_at, person, alias, profile)
                    SELECT ?, ?, * FROM unnest(?, ?, ?) AS stated (person, alias, profile) WHERE profile IS DISTINCT FROM (
                        SELECT profile FROM people WHERE (campaign_id, person, alias) = (?, stated.person, stated.alias) ORDER BY stated_at DESC LIMIT 1)
                    ON CONFLICT DO NOTHING RETURNING *),
                changed AS (SELECT campaign_id, person FROM people WHERE alias IN (
                    SELECT alias FROM added JOIN people USING (alias) WHERE added.profile <> people.profile))
                SELECT order_id FROM orders WHERE campaign_id IN (SELECT campaign_id FROM changed) AND (attempt > 0 OR decision IS NOT NULL)
                    AND ((campaign_id, first_person) IN (TABLE changed) OR (campaign_id, second_person) IN (TABLE changed))""",
                id,
                enrolment.statedAt(),
                column(aliases, String.class, each -> each.getKey().name()),
                column(aliases, String.class, Map.Entry::getValue),
                column(
                        aliases,
                        String.class,
                        each -> Json.write(new TreeMap<>(each.getKey().profile()))),
                id);
    }

    /** Their orders must be here. */
    public void name(List<Enrolment.Subject> subjects) {
        Batch.write(
                sql,
                """
                UPDATE orders SET first_person = c.one, second_person = c.other FROM unnest(?, ?, ?) AS c (order_id, one, other)
                WHERE orders.order_id = c.order_id AND first_person IS NULL AND c.one IS NOT NULL""",
                column(subjects, String.class, subject -> subject.order().orderId()),
                column(subjects, String.class, Enrolment.Subject::first),
                column(subjects, String.class, Enrolment.Subject::second));
    }

    /** Those of these orders that share their results, by id. */
    public Map<String, Link> links(Collection<String> orderIds) {
        return sql.createQuery("""
                SELECT order_id, campaign_id, programme, name AS run_name, first_person, second_person
                FROM orders JOIN campaigns ON id = campaign_id WHERE order_id = ANY (:ids) AND first_person IS NOT NULL""")
                .bindArray("ids", String.class, orderIds)
                .map(ConstructorMapper.of(Link.class))
                .collectToMap(Link::orderId, link -> link);
    }

    /** For each of these orders, the others with its subject: all, or only those that may have heard something themselves. */
    public Map<String, Set<String>> others(Collection<String> orderIds, boolean all) {
        return sql.createQuery(
                        "SELECT order_id, other_id FROM same_subject WHERE order_id = ANY (:ids) AND (:all OR informative)")
                .bindArray("ids", String.class, orderIds)
                .bind("all", all)
                .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toSet())));
    }

    /** What every campaign's lists say of these orders' people, by campaign and name. */
    public Map<List<String>, List<Profile>> profiles(Collection<Link> links) {
        List<List<String>> people = links.stream()
                .flatMap(link -> Stream.of(link.firstPerson(), link.secondPerson())
                        .map(person -> List.of(link.campaignId(), person)))
                .distinct()
                .toList();
        return Batch.read(
                        sql,
                        row -> Map.entry(
                                List.of(row.getString(1), row.getString(2)),
                                new Profile(
                                        row.getString(3), row.getString(4), row.getLong(5), values(row.getString(6)))),
                        """
                SELECT DISTINCT own.campaign_id, own.person, id, programme, same.stated_at, same.profile
                FROM unnest(?, ?) AS wanted (campaign_id, person) JOIN people own USING (campaign_id, person)
                JOIN people same USING (alias) JOIN campaigns ON id = same.campaign_id""",
                        column(people, String.class, person -> person.get(0)),
                        column(people, String.class, person -> person.get(1)))
                .stream()
                .collect(Collectors.groupingBy(
                        Map.Entry::getKey, Collectors.mapping(Map.Entry::getValue, Collectors.toList())));
    }

    private static Map<String, List<String>> values(String json) {
        return Json.MAPPER.convertValue(Json.read(json, JsonNode.class), new TypeReference<>() {});
    }

    /** Of deleted campaigns, this one included, only the results stay whose people another campaign still has. */
    void eraseUnused(String deletedId) {
        sql.execute("""
                WITH used AS (SELECT own.campaign_id, own.person, other.campaign_id AS used_by
                              FROM campaigns gone JOIN people own ON own.campaign_id = gone.id JOIN people other USING (alias)
                              JOIN campaigns live ON live.id = other.campaign_id WHERE gone.deleted AND NOT live.deleted),
                pairs AS (SELECT order_id FROM orders o
                          JOIN used a ON (a.campaign_id, a.person) = (o.campaign_id, first_person)
                          JOIN used b ON (b.campaign_id, b.person, b.used_by) = (o.campaign_id, second_person, a.used_by)
                          WHERE attempt > 0 OR decision IS NOT NULL),
                touched AS (SELECT ? AS id UNION SELECT id FROM campaigns WHERE deleted AND id IN (SELECT campaign_id FROM people)),
                people_gone AS (DELETE FROM people p WHERE campaign_id IN (TABLE touched)
                                AND NOT EXISTS (SELECT FROM used WHERE (campaign_id, person) = (p.campaign_id, p.person))),
                orders_gone AS (DELETE FROM orders o WHERE campaign_id IN (TABLE touched)
                                AND NOT EXISTS (SELECT FROM pairs WHERE order_id = o.order_id) RETURNING campaign_id, item_id, order_id),
                findings_gone AS (DELETE FROM findings WHERE (campaign_id, item_id) IN (SELECT campaign_id, item_id FROM orders_gone))
                DELETE FROM filler_numbers WHERE campaign_id IN (TABLE touched)
                    AND regexp_replace(reference, '-[0-9]+$', '') IN (SELECT order_id FROM orders_gone)""", deletedId);
    }
}
