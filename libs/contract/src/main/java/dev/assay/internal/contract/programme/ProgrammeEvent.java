package dev.assay.internal.contract.programme;

/**
 * Something on a programme's record.
 *
 * @param day the day that it counts for, which may be before it was recorded
 * @param kind joined, left, changed, rules, declined, withdrawn, fell through, transplanted or gave to the waiting list
 * @param about a person, a transplant or an exchange
 */
public record ProgrammeEvent(String day, String recordedAt, String kind, String about, String details, String by) {
    public String line() {
        return day + "  " + kind + (about.isEmpty() ? "" : ": " + about)
                + (details.isEmpty() ? "" : " (" + details + ")") + ", by " + by;
    }
}
