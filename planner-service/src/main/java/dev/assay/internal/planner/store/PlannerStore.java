package dev.assay.internal.planner.store;

import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Store;
import jakarta.inject.Singleton;
import java.time.Clock;
import org.jdbi.v3.core.Jdbi;

/** The schema {@code planner}. */
@Singleton
public class PlannerStore extends Store<PlannerTables> {
    PlannerStore(Jdbi jdbi, Outbox outbox, Clock clock) {
        super(jdbi, outbox, clock, PlannerTables::new);
    }
}
