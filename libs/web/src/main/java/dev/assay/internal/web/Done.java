package dev.assay.internal.web;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The confirmations that a page can show. They go by name, so that a link cannot put words of its own on a page. */
public enum Done {
    STARTED("The campaign has started."),
    READ_AGAIN("The files or their mapping had changed, so nothing was started. Check what Assay understands now."),
    APPROVED("The round is approved, and on its way to the lab."),
    APPROVED_IN_PART("The round is approved, without the tests that you struck out."),
    ORDERED("That is ordered, or has joined the round that is waiting for approval."),
    CONTINUED("The campaign has its new totals."),
    WIDENED("The range is widened. Hand the reading in again."),
    REVISED("A new plan is being made, with the late answers."),
    ACKNOWLEDGED("The superseded plan is off the list."),
    RETRIED("The test has been ordered again."),
    ABANDONED("The campaign goes on without that answer."),
    CORRECTED("The change is recorded. Plan and bound will follow it in a moment."),
    WITHDRAWN("Withdrawn. Plan and bound are being worked out again."),
    LOCKED("Locked. Every later plan keeps this exchange."),
    UNLOCKED("Unlocked. Its people are free for other exchanges."),
    DECLINED("The offer is declined, for later runs too."),
    TRANSPLANTED("The transplant is on record."),
    UNDONE("The transplant is off the record."),
    CREATED("The programme is made. Give it its lists next."),
    REGISTERED("The register has the change, and an open run follows it."),
    RULED("The options hold from the next run on."),
    ERASED("The person is erased."),
    PROGRAMME_DELETED("The programme is deleted."),
    REINSTATED("They take part again. Plan and bound are being worked out again."),
    STOPPED("No more tests will be ordered."),
    RESUMED("The campaign goes on."),
    DELETED("The campaign is deleted."),
    RECORDED("Recorded."),
    TAKEN_BACK("That is taken back, and the test is open again."),
    DISMISSED("The result is off the list. You can find it among the dismissed ones."),
    RESTORED("The result is on the list again.");

    final String sentence;

    Done(String sentence) {
        this.sentence = sentence;
    }

    public static Optional<Done> named(@Nullable String name) {
        return Arrays.stream(values())
                .filter(done -> done.name().equalsIgnoreCase(name))
                .findFirst();
    }
}
