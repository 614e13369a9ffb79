package dev.assay.internal.oracle.store;

import dev.assay.internal.service.Gauges;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jdbi.v3.core.Jdbi;

/** What the oracle tells Prometheus. */
@ApplicationScoped
public class OracleMetrics {
    void register(@Observes StartupEvent event, MeterRegistry registry, Jdbi jdbi) {
        new Gauges(registry, jdbi)
                .add("assay.orders.due", "SELECT count(*) FROM orders WHERE due_at <= now()")
                .add("assay.results.held", "SELECT count(*) FROM findings WHERE held")
                .add(
                        "assay.orders.undelivered.seconds",
                        "SELECT coalesce(extract(epoch FROM now() - min(placed_at)), 0) FROM orders WHERE due_at IS NOT NULL AND tries > 1");
    }
}
