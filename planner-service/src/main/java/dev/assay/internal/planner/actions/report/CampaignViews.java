package dev.assay.internal.planner.actions.report;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.QueryRow;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.auth.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads campaigns as they stand, for routes and pages. */
@ApplicationScoped
public class CampaignViews {
    private final PlannerStore store;
    private final Caller caller;

    CampaignViews(PlannerStore store, Caller caller) {
        this.caller = caller;
        this.store = store;
    }

    /** Newest first. The state may also be needs-approval, or busy. An empty state or search matches all. */
    public Page<CampaignStatus> list(@Nullable Long after, String state, String search, int limit) {
        return store.query(tables -> Page.of(
                tables.campaigns()
                        .list(
                                requireNonNullElse(after, Long.MAX_VALUE),
                                state,
                                search,
                                caller.limit(),
                                Page.limit(limit) + 1),
                limit,
                Campaign::serial,
                tables.campaigns()::brief));
    }

    public Campaign campaign(String id) {
        return store.query(tables -> tables.campaigns().get(id));
    }

    public Optional<Campaign> find(String id) {
        return store.query(tables -> tables.campaigns().find(id));
    }

    public List<Campaign> latest(int count) {
        return store.query(tables -> tables.campaigns().list(Long.MAX_VALUE, "", "", caller.limit(), count));
    }

    /** With its rounds. */
    public CampaignStatus status(String id) {
        return store.query(tables -> tables.campaigns().status(id));
    }

    public CampaignStatus brief(Campaign campaign) {
        return store.query(tables -> tables.campaigns().brief(campaign));
    }

    /** In the order of asking. The state may also be overdue, suspended, lost or needless. */
    public <T> Page<T> queries(
            String id,
            long after,
            String state,
            String search,
            int limit,
            boolean withUnordered,
            Function<QueryRow, T> view) {
        return Page.of(
                store.query(tables -> tables.queries(tables.campaigns().get(id).id())
                        .list(after, state, search, withUnordered, Page.limit(limit) + 1)),
                limit,
                QueryRow::position,
                view);
    }

    public int countAnswered(String id) {
        return store.query(tables -> tables.queries(id).count("answered"));
    }

    /** What kinds of change have voided the figures, by how many rounds had gone out before them. */
    public SortedMap<Integer, String> upsets(String id) {
        return store.query(tables -> tables.journal(id).upsets());
    }

    public Optional<Succession> succession(String id) {
        return store.query(
                tables -> tables.documents(tables.campaigns().get(id).id()).succession());
    }

    /** In assay/1. With a revision, as it was then. */
    public byte[] problem(String id, @Nullable Integer revision) {
        return Input.of(
                        "the problem",
                        store.<byte[]>query(tables -> tables.documents(id).problem(requireNonNullElse(revision, 0))))
                .bytes();
    }

    /** The gravest first. */
    public Page<Need> needs(long after, int limit) {
        long skipped = Math.max(0, after);
        return Page.of(
                store.query(tables -> tables.needs().list(caller.limit(), skipped, Page.limit(limit) + 1)),
                limit,
                last -> skipped + Page.limit(limit),
                need -> need);
    }

    /** The options that the next run keeps. */
    public Settings keptOptions(String id) {
        return store.query(tables -> tables.campaigns().keptOptions(id));
    }
}
