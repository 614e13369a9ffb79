package dev.assay.internal.contract.programme;

/**
 * Somebody in a register, as they stand.
 *
 * @param state waiting, owed, altruist, bridge, paired, scheduled, transplanted, donated, on hold, inactive, withdrawn, left, released or erased
 * @param since the day from which they have waited
 * @param daysWaited up to today, or to the day on which they received, gave or left
 */
public record Registered(Listing listing, String state, String since, long daysWaited, long version) {
    public String meaning() {
        return switch (state) {
            case "waiting" -> "Waiting for a transplant.";
            case "owed" -> "Their donor has given and they have not received, so they come first in every run.";
            case "altruist" -> "An altruist, who can start a chain.";
            case "bridge" -> "A bridge donor: their recipient has received, so they can start a chain.";
            case "paired" -> "Gives if their own recipient receives.";
            case "scheduled" -> "In an exchange that is scheduled.";
            case "transplanted" -> "Has received a transplant.";
            case "donated" -> "Has given.";
            case "left" -> "No longer in the lists.";
            case "released" ->
                "Is not asked to give, since their own recipient takes no part, or another of their donors has given.";
            case "erased" -> "Erased. Only what the report counts is kept.";
            default -> "Takes no part: " + state + ".";
        };
    }
}
