package dev.assay.internal.planner.actions.record;

import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.events.OrdersRefused;
import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.events.Topics;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.contract.record.Delivery;
import dev.assay.internal.contract.record.LogChanges;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.messaging.Envelope;
import dev.assay.internal.messaging.Jobs;
import dev.assay.internal.messaging.Logs;
import dev.assay.internal.messaging.TopicSetup;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.messaging.Worker;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.Ordering;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignProgress;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.planner.store.Reminders;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/** Makes up for lost events, in the background. A campaign that has not changed costs nothing, also after a start. */
@ApplicationScoped
public class CatchingUp {
    private static final Logger LOG = Logger.getLogger(CatchingUp.class);
    private static final Duration LONGEST_REST = Duration.ofSeconds(2);

    private final PlannerStore store;
    private final OracleClient oracle;
    private final LogFollower log;
    private final TopicSetup topics;
    private final Duration wait;
    private final Duration rest;

    /** Each has a thread, so that one that is stuck holds up no other. */
    private final List<Worker> workers;

    private List<Optional<String>> topicIds = List.of();

    CatchingUp(
            PlannerStore store,
            OracleClient oracle,
            LogFollower log,
            Relations relations,
            TopicSetup topics,
            @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.store = store;
        this.oracle = oracle;
        this.log = log;
        this.topics = topics;
        this.wait = wait;
        rest = Collections.min(List.of(wait, LONGEST_REST));
        workers = List.of(
                new Worker("catch-up-logs", rest, this::followChanges),
                every("catch-up-orders", this::remind),
                every("catch-up-jobs", this::repeatJobs),
                every("catch-up-relations", relations::settleAll));
    }

    private Worker every(String name, Runnable work) {
        return new Worker(name, rest, () -> {
            work.run();
            return false;
        });
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        workers.forEach(Worker::start);
    }

    void stop(@Observes @Priority(3) ShutdownEvent event) {
        workers.forEach(Worker::close);
    }

    /** Catches up with one campaign at once. If the oracle is down, that is left to the background. */
    public void now(String id) {
        store.run(tables -> tables.reminders().note(tables.campaigns().get(id).id()));
        try {
            log.catchUp(id);
            deliver(id);
        } catch (Unavailable e) {
            LOG.warnf("Campaign %s will catch up later, after: %s", id, Unavailable.describe(e));
        }
    }

    private boolean followChanges() {
        long mark = store.query(tables -> tables.ties().mark());
        LogChanges changes = oracle.record().ask(api -> api.changes(mark, rest.toMillis()));
        Map<String, Long> places = store.query(tables -> {
            tables.ties().noteLabs(changes.labs());
            return tables.ties()
                    .places(changes.campaigns().stream()
                            .map(LogChanges.Change::id)
                            .toList());
        });
        changes.campaigns().forEach(change -> follow(change, places.get(change.id())));
        changes.campaigns().stream()
                .mapToLong(LogChanges.Change::mark)
                .max()
                .ifPresent(last -> store.update(tables -> tables.ties().saveMark(last)));
        return !changes.campaigns().isEmpty();
    }

    private void follow(LogChanges.Change change, @Nullable Long place) {
        String id = change.id();
        if (place == null && !change.deleted()) {
            store.run(tables -> {
                if (tables.deletions().includes(id)) {
                    tables.reminders().note(id);
                } else {
                    tables.deletions().noteStray(id);
                    LOG.warnf(
                            "The oracle has the campaign %s, which is unknown here and was not deleted. Maybe a restore has lost it",
                            id);
                }
            });
        } else if (place != null && change.deleted()) {
            // A restore has brought it back, and the oracle would never serve it again.
            store.run(tables -> tables.campaigns()
                    .lock(id)
                    .ifPresent(campaign -> tables.campaigns().delete(id)));
        } else if (place != null && place < change.head()) {
            try {
                log.catchUp(id);
            } catch (IllegalArgumentException e) {
                LOG.errorf(Logs.redacted(e), "The log of campaign %s cannot be followed", id);
            }
        }
    }

    private void remind() {
        for (Reminders.Reminder reminder :
                store.call(tables -> tables.reminders().claim(wait))) {
            deliver(reminder.campaignId());
            store.update(tables -> tables.reminders().settle(reminder));
        }
    }

    /** Hands the oracle, directly, what it should have of a campaign. It is under the old references, so no test is ordered twice. */
    private void deliver(String id) {
        List<Event> requests = store.snapshot(tables -> tables.campaigns()
                .find(id)
                .map(campaign -> {
                    List<Event> all = new ArrayList<>();
                    Wire.batches(tables.queries(id).inState("abandoned").stream()
                                    .filter(row -> row.progress().givenUp())
                                    .map(QueryRow::asAttempt)
                                    .toList())
                            .forEach(batch -> all.add(new OrdersCancelled(id, batch)));
                    List<QueryRow> out = tables.queries(id).inState("out");
                    all.addAll(QueryRow.placements(
                            id, campaign.lab(), out, tables.orders(id).of(out)));
                    return all;
                })
                .orElseGet(() -> List.of(new CampaignDeleted(id))));
        for (Event request : requests) {
            if (request instanceof OrdersPlaced orders) {
                hear(id, oracle.record().ask(api -> api.place(orders)));
            } else if (request instanceof OrdersCancelled cancelled) {
                oracle.record().tell(api -> api.cancel(cancelled));
            } else {
                oracle.record().tell(api -> api.erase((CampaignDeleted) request));
            }
        }
    }

    /** An order that has ended at the oracle with no entry in the log was cancelled, which only a restore can have lost here. */
    private void hear(String id, Delivery delivery) {
        Optional.ofNullable(delivery.refusal()).ifPresent(reason -> log.refuse(new OrdersRefused(id, reason)));
        if (delivery.ended().isEmpty()) {
            return;
        }
        log.catchUp(id);
        store.run(tables -> LockedCampaign.find(tables, id).ifPresent(campaign -> {
            Map<String, QueryRow> rows = campaign.queries()
                    .byOrder(delivery.ended().stream()
                            .map(OrdersCancelled.Attempt::orderId)
                            .toList());
            List<QueryRow> ended = delivery.ended().stream()
                    .flatMap(attempt -> Stream.ofNullable(rows.get(attempt.orderId()))
                            .filter(row -> row.out() && row.progress().attempt() <= attempt.attempt())
                            .map(row -> campaign.ordering().adoptAttempts(row, attempt.attempt())))
                    .toList();
            if (!ended.isEmpty()) {
                campaign.ordering().giveUp(ended, History.Event.CANCELLED, Ordering.ORACLE);
                campaign.queriesChanged(CampaignEvent.News.ACTION);
            }
        }));
    }

    /** Asks again for planning, rounding and previews that have had no result for long, and sooner after a start or a lost topic. */
    private void repeatJobs() {
        List<Optional<String>> now = Topics.ALL.stream().map(topics::id).toList();
        store.run(tables -> {
            Jobs jobs = tables.jobs();
            if (!now.equals(topicIds)) {
                jobs.hurryAll();
            }
            for (Envelope job : jobs.claim(wait.multipliedBy(3))) {
                if (wanted(tables, job.event())) {
                    tables.repeat(job);
                } else {
                    jobs.drop(job.key());
                }
            }
        });
        topicIds = now;
    }

    private static boolean wanted(PlannerTables tables, Event job) {
        Optional<CampaignProgress> progress =
                tables.campaigns().find(job.campaignId()).map(Campaign::progress);
        if (job instanceof PlanningRequested planning) {
            return progress.filter(now -> now.isAt(CampaignState.PLANNING, planning.version()))
                    .isPresent();
        }
        if (job instanceof FinalStateReached rounding) {
            return progress.filter(now -> now.isAt(CampaignState.ROUNDING, rounding.version()))
                    .isPresent();
        }
        return tables.previews().unfinished(job.campaignId()).isPresent();
    }
}
