package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.contract.record.LogChanges;
import dev.assay.internal.model.Domain;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.PersonsDecision;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.OracleTables;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** The record as the planner sees it: it enrols campaigns in it, and reads their logs. */
@ApplicationScoped
public class ResultRecord {
    private static final String BY = "Assay";
    private static final int MOST_PAGES = 25;
    private static final int MOST_CHANGES = 500;

    private final OracleStore store;
    private final Labs labs;

    ResultRecord(OracleStore store, Labs labs) {
        this.store = store;
        this.labs = labs;
    }

    /** What is known of the items goes into the campaign's log. What it knows itself goes into the others'. */
    public void enrol(Enrolment enrolment) {
        store.run(tables -> enrolled(tables, enrolment).publish());
    }

    /** The entries that enrolling would give the campaign. Nothing is stored. */
    public List<AnswersRecorded.Answer> rehearse(Enrolment enrolment) {
        return store.call(
                tables -> tables.undone(() -> enrolled(tables, enrolment).entries(enrolment.campaignId())));
    }

    private static OrderChanges enrolled(OracleTables tables, Enrolment enrolment) {
        OrderChanges changes = new OrderChanges(tables);
        tables.subjects().lock();
        if (!tables.campaigns().register(enrolment.campaignId())) {
            return changes;
        }
        Set<String> sources = new LinkedHashSet<>(tables.subjects().enrol(enrolment));
        OrdersPlaced unasked = new OrdersPlaced(
                enrolment.campaignId(),
                enrolment.lab(),
                enrolment.subjects().stream().map(Enrolment.Subject::order).toList());
        List<Order> made = changes.made(unasked);
        long now = tables.now().toEpochMilli();
        tables.orders()
                .insert(
                        unasked,
                        IntStream.range(0, made.size())
                                .mapToObj(place -> knowing(
                                        made.get(place), enrolment.subjects().get(place), now))
                                .toList(),
                        Duration.ZERO,
                        null);
        tables.subjects().name(enrolment.subjects());
        List<String> ids = made.stream().map(Order::id).toList();
        sources.addAll(tables.orders().informative(ids));
        changes.spread(sources, BY);
        changes.review(
                tables.subjects().others(ids, false).keySet().stream()
                        .filter(id -> !sources.contains(id))
                        .toList(),
                BY);
        return changes;
    }

    /** A known fail is news as of now, whatever its date, so no earlier correction overrules it. */
    private static Order knowing(Order order, Enrolment.Subject subject, long now) {
        if (subject.known() == null) {
            return order;
        }
        Domain domain = order.domain();
        long value = domain.parse(subject.known());
        return order.with(order.basis()
                .decided(new PersonsDecision(
                        value, 0, domain.passOrFail() && value == domain.worst() ? now : subject.knownAt(), 0, false)));
    }

    public void forget(Forgetting person) {
        store.run(tables -> {
            if (tables.campaigns().lock(person.campaignId())) {
                tables.erasures().forget(person);
            }
        });
    }

    public void widen(String campaignId, long score) {
        store.run(tables -> {
            if (tables.campaigns().lock(campaignId)) {
                tables.orders().widen(campaignId, score);
            }
        });
    }

    /** The next few pages. */
    public List<AnswersRecorded> after(String campaignId, long place) {
        return store.query(tables -> tables.log().after(campaignId, place, MOST_PAGES));
    }

    /** A campaign that is still busy is left for later, since its pages are most likely on their way. */
    public LogChanges changes(long mark, Duration quiet) {
        List<LogChanges.Change> changes =
                store.call(tables -> tables.log().changes(mark, tables.now().minus(quiet), MOST_CHANGES));
        return new LogChanges(changes, List.copyOf(labs.names()));
    }
}
