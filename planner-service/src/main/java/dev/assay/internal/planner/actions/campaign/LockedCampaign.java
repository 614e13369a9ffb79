package dev.assay.internal.planner.actions.campaign;

import dev.assay.internal.contract.events.PlanningRequested;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.campaign.Options;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEffect;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignMachine;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.store.Campaigns;
import dev.assay.internal.planner.store.Journal;
import dev.assay.internal.planner.store.PlannerTables;
import dev.assay.internal.planner.store.Proofs;
import dev.assay.internal.planner.store.Queries;
import java.util.Optional;
import java.util.function.Supplier;

/** A campaign whose row this transaction has locked. It is changed only by events, whose effects are carried out here. */
public final class LockedCampaign {
    private static final int FEW = 1000;

    private final PlannerTables tables;
    private Campaign campaign;

    private LockedCampaign(PlannerTables tables, Campaign campaign) {
        this.tables = tables;
        this.campaign = campaign;
    }

    /** Whoever changes a campaign, or anything of it, locks it first. */
    public static Optional<LockedCampaign> find(PlannerTables tables, String id) {
        return soon(tables, id).get();
    }

    /** What is read next is read under the lock, and in the same trip. */
    public static Supplier<Optional<LockedCampaign>> soon(PlannerTables tables, String id) {
        Supplier<Optional<Campaign>> row = tables.campaigns().lockSoon(id);
        return () -> row.get().map(campaign -> new LockedCampaign(tables, campaign));
    }

    /** Refuses an unknown id. */
    public static LockedCampaign of(PlannerTables tables, String id) {
        return find(tables, id).orElseThrow(() -> Campaigns.missing(id));
    }

    /** As the events so far have left it. */
    public Campaign campaign() {
        return campaign;
    }

    public String id() {
        return campaign.id();
    }

    public PlannerTables tables() {
        return tables;
    }

    public Queries queries() {
        return tables.queries(id());
    }

    public Journal journal() {
        return tables.journal(id());
    }

    public Ordering ordering() {
        return new Ordering(this);
    }

    /** Says whether the event has changed anything. */
    public boolean apply(CampaignEvent event) {
        return apply(event, Optional.empty());
    }

    /** For an event with a new bound, whose proof is stored with it. */
    public boolean apply(CampaignEvent event, Proofs.Stored proof) {
        return apply(event, Optional.of(proof).filter(given -> !given.digest().equals(campaign.proofDigest())));
    }

    private boolean apply(CampaignEvent event, Optional<Proofs.Stored> newProof) {
        CampaignMachine.Transition transition = CampaignMachine.next(campaign.progress(), event);
        boolean changed = !transition.progress().equals(campaign.progress());
        if (changed) {
            campaign = campaign.with(transition.progress());
            newProof.ifPresent(proof -> {
                tables.proofs(id()).replace(proof);
                campaign = campaign.provenBy(proof.digest());
            });
            tables.campaigns().save(campaign);
        }
        transition.effects().forEach(this::carryOut);
        return changed;
    }

    /** Call it once the queries are stored. */
    public void queriesChanged(CampaignEvent.News news) {
        queriesChanged(news, outstanding());
    }

    /** For news that has done nothing but answer this many of the queries that were out. */
    public void queriesAnswered(int count) {
        int left = campaign.progress().openQueries() - count;
        boolean many = left > FEW
                && campaign.state() == CampaignState.WAITING
                && !campaign.options().replansEarly()
                && queries().countOutUpTo(FEW) == FEW;
        queriesChanged(CampaignEvent.News.ANSWERS, many ? new CampaignEvent.Outstanding(left, false) : outstanding());
    }

    private void queriesChanged(CampaignEvent.News news, CampaignEvent.Outstanding outstanding) {
        apply(new CampaignEvent.QueriesChanged(news, outstanding));
        if (campaign.progress().openQueries() > 0) {
            tables.campaigns().requestAppraisal(id(), 0);
        }
    }

    public void change(Options options) {
        campaign = campaign.with(options);
        tables.campaigns().saveSetup(campaign);
    }

    public CampaignEvent.Outstanding outstanding() {
        Options options = campaign.options();
        int open = queries().countOut(1);
        int round = campaign.progress().spending().rounds();
        return new CampaignEvent.Outstanding(
                open,
                open == 0
                        || (options.replansEarly()
                                && options.replansWith(
                                        queries().countOut(round), queries().roundSize(round))));
    }

    private void carryOut(CampaignEffect effect) {
        long version = campaign.progress().version();
        if (effect instanceof CampaignEffect.RequestPlanning) {
            tables.emit(new PlanningRequested(id(), version));
        } else if (effect instanceof CampaignEffect.RequestRounding rounding) {
            tables.emit(rounding.state().event(id(), version, tables.documents(id())::savePayload));
        } else if (effect instanceof CampaignEffect.PlaceRound place) {
            ordering().ask(place.round().problem(), place.round().ask(), place.before());
        } else if (effect instanceof CampaignEffect.ExtendRound extend) {
            ordering().extend(extend.tests(), extend.before());
        } else if (effect instanceof CampaignEffect.ProposeRound propose) {
            tables.documents(id()).saveProposal(propose.round().ask());
        } else if (effect instanceof CampaignEffect.Renew renew) {
            ordering().renew(renew.itemIds());
        } else if (effect instanceof CampaignEffect.CancelOpenOrders cancel) {
            ordering().giveUp(queries().inState("out"), History.Event.CANCELLED, cancel.by());
        } else if (effect instanceof CampaignEffect.RepeatOpenOrders) {
            ordering().repeatOpenOrders();
        } else {
            CampaignEffect.Note note = (CampaignEffect.Note) effect;
            journal().note(note.event(), note.number(), note.by());
            if (note.event() == History.Event.SUPERSEDED) {
                tables.campaigns().noteSuperseded(id(), note.number());
            }
        }
    }
}
