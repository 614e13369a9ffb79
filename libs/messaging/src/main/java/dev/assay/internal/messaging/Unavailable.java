package dev.assay.internal.messaging;

import java.sql.SQLException;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Something that the work depends on is down for now. The work itself is fine, and is to be tried again. */
public final class Unavailable extends RuntimeException {
    private static final long serialVersionUID = 1;

    /** SQLSTATE classes: connection, rolled back, out of resources, operator intervention, system error; and read-only, idle, locked, signed out. */
    private static final Pattern PASSING_STATES = Pattern.compile("(08|40|53|57|58).*|25006|25P03|55P03|28.*");

    /** The driver gives this state when the pool tires of waiting for a connection to open. */
    private static final String CONNECTING_CUT_SHORT = "99999";

    public Unavailable(String what, @Nullable Throwable cause) {
        super(what + " is unavailable", cause);
    }

    /** Whether trying again later could help. */
    public static boolean explains(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            // The connection pool's own complaints carry no state.
            if (cause instanceof Unavailable
                    || (cause instanceof SQLException sql
                            && (sql.getSQLState() == null
                                    || sql.getSQLState().equals(CONNECTING_CUT_SHORT)
                                    || PASSING_STATES.matcher(sql.getSQLState()).matches()))) {
                return true;
            }
        }
        return false;
    }

    /** For the log: it quotes nothing. */
    public static String describe(Throwable failure) {
        return failure instanceof Unavailable
                ? String.valueOf(failure.getMessage())
                : explains(failure)
                        ? "The database is unavailable"
                        : failure.getClass().getName();
    }
}
