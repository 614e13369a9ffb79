package dev.assay.internal.oracle.actions;

import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.Workload;
import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.oracle.store.Worklists;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Map;

/** What people see of labs' work. To a lab's people, other labs and their campaigns do not exist. */
@ApplicationScoped
public class LabWork {
    private static final int MOST_CAMPAIGNS = 20;

    private final OracleStore store;
    private final LabAccess labs;
    private final Caller caller;

    LabWork(OracleStore store, LabAccess labs, Caller caller) {
        this.store = store;
        this.labs = labs;
        this.caller = caller;
    }

    public Workload workload(String lab) {
        return store.query(tables -> tables.worklists(false).workload(labs.toSee(lab)));
    }

    /** Oldest first. The reasons tell of the plan, so only those who oversee it can have them. */
    public Page<PendingQuery> open(String lab, String search, long after, int limit, boolean withReasons) {
        return Page.of(
                store.query(tables -> tables.worklists(withReasons && caller.oversees())
                        .open(labs.toSee(lab), search, after, Page.limit(limit) + 1)),
                limit,
                Worklists.Row::place,
                Worklists.Row::test);
    }

    public List<PendingQuery> allOpen(String lab) {
        return store.query(tables -> tables.worklists(false).open(labs.toSee(lab), "", 0, Integer.MAX_VALUE)).stream()
                .map(Worklists.Row::test)
                .toList();
    }

    /** The last recorded first. */
    public Page<RecordedResult> recorded(
            String lab, boolean lost, String search, long after, int limit, boolean withReasons) {
        return Page.of(
                store.query(tables -> tables.worklists(withReasons && caller.oversees())
                        .recorded(labs.toSee(lab), lost, search, after, Page.limit(limit) + 1)),
                limit,
                last -> after + Page.limit(limit),
                result -> result);
    }

    /** Most useful first. */
    public Page<PendingQuery> ofCampaign(String id, long after, int limit) {
        List<String> seen = labs.seenOf(id);
        return Page.of(
                store.query(tables ->
                        tables.worklists(caller.oversees()).ofCampaign(id, seen, after, Page.limit(limit) + 1)),
                limit,
                Worklists.Row::place,
                Worklists.Row::test);
    }

    public int countAttempts(String campaignId) {
        return labs.seenOf(campaignId).isEmpty()
                ? 0
                : store.query(tables -> tables.orders().countAttempts(campaignId));
    }

    /** Refuses a reference that is not of this lab, and a caller who does not answer for it. */
    public Order order(String lab, String reference) {
        labs.toAnswerFor(lab);
        return Reference.parse(reference)
                .flatMap(attempt -> store.query(tables -> tables.orders().byId(attempt.orderId())))
                .filter(order -> order.lab().equals(lab))
                .orElseThrow(
                        () -> Refusal.notFound("This lab has no such order. Maybe its campaign has been deleted."));
    }

    /** By id. */
    public Map<String, String> campaigns(String lab) {
        labs.toSee(lab);
        return store.query(tables -> tables.orders().campaignsOf(lab, MOST_CAMPAIGNS));
    }

    /** Those that wait for a person, or those that a person has dismissed. */
    public Page<HeldResult> held(boolean dismissed, long after, int limit) {
        return Page.of(
                store.query(tables -> tables.findings().held(labs.visible(), dismissed, after, Page.limit(limit) + 1)),
                limit,
                HeldResult::number,
                result -> result);
    }

    public void dismiss(long number) {
        store.update(tables -> tables.findings().dismiss(labs.answerable(), number, caller.name()));
    }

    public void restore(long number) {
        store.update(tables -> tables.findings().restore(labs.answerable(), number));
    }

    /** Whom these orders are about, and for which campaigns, by their ids. */
    public Map<String, PendingQuery> tests(List<String> orderIds) {
        return store.query(tables -> tables.worklists(false).tests(orderIds));
    }

    /** Returns its id. */
    public String storeTruth(Map<String, String> values) {
        return store.call(tables -> tables.truths().save(values));
    }
}
