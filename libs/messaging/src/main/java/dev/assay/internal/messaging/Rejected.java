package dev.assay.internal.messaging;

import org.apache.kafka.common.InvalidRecordException;
import org.apache.kafka.common.errors.InvalidTimestampException;
import org.apache.kafka.common.errors.InvalidTopicException;
import org.apache.kafka.common.errors.RecordBatchTooLargeException;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.SerializationException;

/** The broker will never take this record, however often it is sent. */
public final class Rejected extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Rejected(Throwable cause) {
        super("The broker rejects the record: " + cause.getClass().getSimpleName(), cause);
    }

    /** A missing right is no rejection: an operator can grant it, and the record is then wanted. */
    static RuntimeException orUnavailable(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof RecordTooLargeException
                    || cause instanceof RecordBatchTooLargeException
                    || cause instanceof InvalidRecordException
                    || cause instanceof InvalidTopicException
                    || cause instanceof InvalidTimestampException
                    || cause instanceof SerializationException) {
                return new Rejected(cause);
            }
        }
        return new Unavailable("The broker", failure);
    }
}
