package dev.assay.internal.service;

import dev.assay.internal.messaging.TopicSetup;
import io.micrometer.core.instrument.Gauge;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** What every service tells Prometheus. */
@ApplicationScoped
public class ServiceMetrics {
    void register(
            @Observes StartupEvent event,
            MeterRegistry registry,
            TopicSetup topics,
            @ConfigProperty(name = "assay.service") String service) {
        Gauge.builder("assay.up", () -> 1).tag("component", service).register(registry);
        Gauge.builder("assay.broker.silent.seconds", () -> topics.silence().toSeconds())
                .register(registry);
    }
}
