package dev.assay.internal.service;

import io.smallrye.reactive.messaging.providers.extension.HealthCenter;
import jakarta.enterprise.context.ApplicationScoped;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.Liveness;

/** A service whose channel has stopped is not alive, and is started again. */
@Liveness
@ApplicationScoped
public class ChannelHealth implements HealthCheck {
    private final HealthCenter channels;

    ChannelHealth(HealthCenter channels) {
        this.channels = channels;
    }

    @Override
    public HealthCheckResponse call() {
        return HealthCheckResponse.named("channels")
                .status(channels.getLiveness().isOk())
                .build();
    }
}
