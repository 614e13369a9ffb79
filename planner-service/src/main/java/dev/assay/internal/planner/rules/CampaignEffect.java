package dev.assay.internal.planner.rules;

import dev.assay.internal.contract.report.History;
import java.util.List;

/** What is to be done in the transaction that stores a campaign's new state. */
public sealed interface CampaignEffect {
    /** For the new version. */
    record RequestPlanning() implements CampaignEffect {}

    /** For the present version. */
    record RequestRounding(FinalState state) implements CampaignEffect {}

    /** Stores and orders a round, which follows all that had been ordered before. */
    record PlaceRound(CampaignEvent.ChosenRound round, CampaignProgress.Spending before) implements CampaignEffect {}

    /** Stores and orders tests as part of the last round. */
    record ExtendRound(CampaignEvent.ChosenRound tests, CampaignProgress.Spending before) implements CampaignEffect {}

    /** Keeps a round for a person to approve. */
    record ProposeRound(CampaignEvent.ChosenRound round) implements CampaignEffect {}

    /** Orders aged passes again. */
    record Renew(List<String> itemIds) implements CampaignEffect {}

    /** An answer that comes all the same is still taken. */
    record CancelOpenOrders(String by) implements CampaignEffect {}

    /** Under their old references, so that no test is ordered twice. */
    record RepeatOpenOrders() implements CampaignEffect {}

    /** An entry of the history. */
    record Note(History.Event event, int number, String by) implements CampaignEffect {}
}
