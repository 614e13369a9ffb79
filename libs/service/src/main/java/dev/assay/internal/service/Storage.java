package dev.assay.internal.service;

import dev.assay.internal.messaging.Databases;
import dev.assay.internal.messaging.DeadLetters;
import dev.assay.internal.messaging.Outbox;
import dev.assay.internal.messaging.Sender;
import io.micrometer.core.instrument.MeterRegistry;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.enterprise.inject.Produces;
import jakarta.inject.Singleton;
import java.time.Clock;
import javax.sql.DataSource;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/** Gives a service that has a schema its database, its clock and its outbox, and runs the relay. */
@ApplicationScoped
@IfBuildProperty(name = "assay.stateful", stringValue = "true")
public class Storage {
    @Produces
    @Singleton
    Clock clock() {
        return Clock.systemUTC();
    }

    @Produces
    @Singleton
    Jdbi jdbi(DataSource source) {
        return Databases.open(source);
    }

    @Produces
    @Singleton
    Outbox outbox(
            Jdbi jdbi, Sender sender, DeadLetters deadLetters, @ConfigProperty(name = "assay.service") String service) {
        return new Outbox(jdbi, sender, deadLetters, service);
    }

    void start(@Observes @Priority(5000) StartupEvent event, Outbox outbox, MeterRegistry registry, Jdbi jdbi) {
        outbox.start();
        new Gauges(registry, jdbi)
                .add(
                        "assay.outbox.age.seconds",
                        "SELECT coalesce(extract(epoch FROM now() - min(created_at)), 0) FROM outbox");
    }

    void stop(@Observes ShutdownEvent event, Outbox outbox) {
        outbox.close();
    }
}
