package dev.assay.internal.contract.http;

import dev.assay.internal.contract.report.Wording;

/**
 * A test with the answer that stands. A correction can give {@code sequence}, to be refused if there is news.
 *
 * @param value empty in a list of lost samples
 * @param byHand whether a person entered it, and so can take it back on the lab's page
 */
public record RecordedResult(PendingQuery test, String value, int sequence, String by, String at, boolean byHand) {
    public String inWords() {
        return value.isEmpty() ? "No result" : Wording.answer(value);
    }
}
