package dev.assay.internal.contract.http;

import dev.assay.internal.contract.report.Wording;

/** A test with the answer that stands. A correction can give {@code sequence}, to be refused if there is news. */
public record RecordedResult(PendingQuery test, String value, int sequence, String by, String at) {
    public String inWords() {
        return Wording.answer(value);
    }
}
