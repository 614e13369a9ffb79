package dev.assay.internal.oracle.store;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Store;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jdbi.v3.core.Jdbi;

/** The schema {@code oracle}. */
@Singleton
public class OracleStore extends Store<OracleTables> {
    OracleStore(Jdbi jdbi, Outbox outbox, Clock clock) {
        super(jdbi, outbox, clock, OracleTables::new);
    }
}
