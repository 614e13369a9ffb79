package dev.assay.internal.service;

import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Jdbi;

/** Gauges that are read from the database when metrics are fetched. One that cannot be read in time is NaN, so a hanging database blocks no scrape. */
public final class Gauges {
    private static final long PATIENCE_MILLIS = 2000;
    private static final long FRESH_NANOS = TimeUnit.MILLISECONDS.toNanos(500);

    private final MeterRegistry registry;
    private final Jdbi jdbi;
    private final List<String> queries = new CopyOnWriteArrayList<>();
    private CompletableFuture<Map<String, Double>> reading = CompletableFuture.completedFuture(Map.of());
    private volatile boolean busy;
    private volatile long endedAt = System.nanoTime() - FRESH_NANOS;

    public Gauges(MeterRegistry registry, Jdbi jdbi) {
        this.registry = registry;
        this.jdbi = jdbi;
    }

    public Gauges add(String name, String query) {
        queries.add(query);
        Gauge.builder(name, () -> latest().join().getOrDefault(query, Double.NaN))
                .register(registry);
        return this;
    }

    /** One reading serves a whole scrape, and none starts while another hangs. */
    private synchronized CompletableFuture<Map<String, Double>> latest() {
        if (!busy && System.nanoTime() - endedAt >= FRESH_NANOS) {
            busy = true;
            reading = CompletableFuture.supplyAsync(this::readAll, work -> new Thread(work, "gauges").start())
                    .completeOnTimeout(Map.of(), PATIENCE_MILLIS, TimeUnit.MILLISECONDS)
                    .exceptionally(failure -> Map.of());
        }
        return reading;
    }

    private Map<String, Double> readAll() {
        try {
            return jdbi.withHandle(sql -> queries.stream()
                    .collect(Collectors.toMap(
                            query -> query,
                            query -> sql.select(query).mapTo(double.class).one())));
        } finally {
            endedAt = System.nanoTime();
            busy = false;
        }
    }
}
