package dev.assay.internal.oracle.rules;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a finding means by its lab's settings. It is stored, so that a change of settings does not rewrite the past.
 *
 * @param test the one of the {@code needed} tests that it is a result of, or else its own code
 * @param needed the tests whose results make the order's answer
 * @param fault why it gives no value, if it should
 * @param stranger whether it names another patient or specimen than the order's
 */
public record Reading(
        Scope scope,
        String test,
        List<String> needed,
        @Nullable Long value,
        @Nullable String fault,
        boolean stranger) {
    /** What a finding is about. */
    public enum Scope {
        /** A test that the order needs. */
        TEST,
        /** All of them, which it withdraws or cancels. */
        ORDER,
        /** A test that the settings do not name, but that may be the one that was ordered. */
        RELATED,
        /** Some other test. */
        OTHER,
        /** A test that the settings say to ignore. */
        IGNORED,
        /** No result, but something that a person should know, such as a refused cancellation. */
        NOTE
    }

    public static final Reading NOTE = new Reading(Scope.NOTE, "", List.of(), null, null, false);

    Reading unclear(String why) {
        return new Reading(scope, test, needed, null, why, stranger);
    }

    Reading of(Scope other, String otherTest) {
        return new Reading(other, otherTest, needed, value, fault, stranger);
    }
}
