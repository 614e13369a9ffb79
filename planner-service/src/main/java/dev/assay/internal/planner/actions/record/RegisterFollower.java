package dev.assay.internal.planner.actions.record;

import static java.util.Objects.requireNonNull;

import dev.assay.internal.contract.report.History;
import dev.assay.internal.engine.planning.Planner;
import dev.assay.internal.formats.json.AssayWriter;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.model.Problem;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.actions.campaign.LockedCampaign;
import dev.assay.internal.planner.actions.campaign.WarmPlanners;
import dev.assay.internal.planner.rules.Campaign;
import dev.assay.internal.planner.rules.CampaignEvent;
import dev.assay.internal.planner.rules.CampaignState;
import dev.assay.internal.planner.rules.People;
import dev.assay.internal.planner.rules.Transplant;
import dev.assay.internal.planner.rules.register.Amendment;
import dev.assay.internal.planner.rules.register.Census;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.rules.register.Roster;
import dev.assay.internal.planner.store.Editions;
import dev.assay.internal.planner.store.PlannerTables;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Brings a programme's runs up to its register: the latest, and any that still has a transplant scheduled. The lock of all decisions is held. */
public record RegisterFollower(PlannerTables tables, WarmPlanners planners, ProgrammeRecord record) {
    public void follow() {
        for (Campaign run : record.runs()) {
            Set<String> locked = tables.journal(run.id()).now(History.Event.LOCKED);
            if (!requireNonNull(run.ties().run()).followed()
                    || !tables.journal(run.id()).done().containsAll(locked)) {
                follow(LockedCampaign.of(tables, run.id()).campaign(), locked);
            }
        }
    }

    private void follow(Campaign run, Set<String> locked) {
        String id = run.id();
        boolean open = !requireNonNull(run.ties().run()).followed()
                && run.state() != CampaignState.FINISHED
                && run.progress().mayOrder();
        Problem old = planners.problem(tables, id);
        Amendment amendment = Amendment.of(old, pool(run, locked), open, locked);
        Problem problem = amendment.problem();
        byte[] document = AssayWriter.zipped(problem);
        boolean amended = !Arrays.equals(document, AssayWriter.zipped(old));
        Editions editions = tables.editions(id);
        if (open) {
            editions.noteOpenTo(record.roster().serial());
        }
        if (!amended && amendment.lapses().equals(editions.lapses())) {
            return;
        }
        if (amended) {
            requireRunnable(problem, run, locked);
            editions.amend(problem, document, tables.now().toEpochMilli());
        }
        editions.saveLapses(amendment.lapses());
        LockedCampaign campaign = LockedCampaign.of(tables, id);
        campaign.journal().note(History.Event.AMENDED, 0, "the register");
        new SharedDecisions(campaign, new People(problem, run.ties().programme(), run.simulated())).follow();
        if (amended && (open || run.state() == CampaignState.ROUNDING)) {
            campaign.queriesChanged(CampaignEvent.News.REVISION);
        }
    }

    private static void requireRunnable(Problem problem, Campaign run, Set<String> locked) {
        Planner.familyFor(problem, run.options());
        problem.constraints()
                .violation(locked.stream().mapToInt(problem::indexOf).toArray())
                .ifPresent(fault -> {
                    throw new InvalidInputException(
                            "With this change, the locked exchanges of the open run would break a rule: " + fault
                                    + ". Unlock them first.");
                });
    }

    /** An exchange that is under way keeps its people in its own run, so that the rest of it still stands. */
    private Problem pool(Campaign run, Set<String> locked) {
        Map<Boolean, List<Transplant>> underWay = record.transplants().stream()
                .collect(Collectors.partitioningBy(done -> done.campaignId().equals(run.id())
                        && (done.itemId() == null ? done.partner() != null : locked.contains(done.itemId()))));
        Roster roster = Census.without(record.roster(), requireNonNull(underWay.get(true)));
        Census census = new Census(roster, requireNonNull(underWay.get(false)));
        Settings kept = tables.campaigns().keptOptions(run.id());
        // A stricter cutoff is news of antibodies, and so cannot wait for the next run as other rules do.
        long cutoff = Math.min(
                kept.given(Catalogue.MFI_CUTOFF).orElse(0L),
                record.options().given(Catalogue.MFI_CUTOFF).orElse(Long.MAX_VALUE));
        LocalDate day = record.notBefore(requireNonNull(run.ties().run()).day());
        return record.pool(census.listings(), kept.with(Catalogue.MFI_CUTOFF, Decimals.text(cutoff)), day)
                .problem();
    }
}
