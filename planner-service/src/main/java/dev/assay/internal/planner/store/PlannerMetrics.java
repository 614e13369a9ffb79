package dev.assay.internal.planner.store;

import dev.assay.internal.service.Gauges;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.jdbi.v3.core.Jdbi;

/** What the planner tells Prometheus. No metric names a campaign or an item. */
@ApplicationScoped
public class PlannerMetrics {
    void register(@Observes StartupEvent event, MeterRegistry registry, Jdbi jdbi) {
        new Gauges(registry, jdbi)
                .add("assay.campaigns.unreconciled", "SELECT count(*) FROM reminders WHERE tries > 3")
                .add("assay.queries.open", "SELECT count(*) FROM queries WHERE state = 'out'")
                .add("assay.queries.overdue", "SELECT count(*) FROM queries WHERE state = 'out' AND due_at < now()")
                .add(
                        "assay.notifications.undelivered.seconds",
                        "SELECT coalesce(extract(epoch FROM now() - min(created_at)), 0) FROM notifications WHERE due_at IS NOT NULL")
                .add(
                        "assay.queries.suspended",
                        "SELECT count(*) FROM queries WHERE suspension IS NOT NULL AND state = 'abandoned' AND NOT withdrawn")
                .add(
                        "assay.campaigns.failed.lately",
                        "SELECT count(*) FROM campaigns WHERE state = 'failed' AND changed_at > now() - interval '1 hour'")
                .add("assay.campaigns.failed", "SELECT count(*) FROM campaigns WHERE state = 'failed'")
                .add(
                        "assay.campaigns.busy.seconds",
                        "SELECT coalesce(extract(epoch FROM now() - min(busy_since)), 0) FROM campaigns WHERE state IN ('planning', 'rounding')")
                .add(
                        "assay.gap.open",
                        "SELECT coalesce(max(1 - value::float8 / upper_bound), 0) FROM campaigns WHERE state = 'waiting' AND upper_bound > 0");
    }
}
