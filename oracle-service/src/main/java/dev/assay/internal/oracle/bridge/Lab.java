package dev.assay.internal.oracle.bridge;

import dev.assay.internal.oracle.actions.LabDesk;
import dev.assay.internal.oracle.actions.ResultRecorder;
import io.quarkus.tls.TlsConfiguration;
import java.time.Duration;
import java.util.Optional;
import javax.net.ssl.SSLContext;

/** A configured lab, with what its bridge needs. */
public record Lab(
        String name,
        LabSettings.LabKeys settings,
        LabDesk desk,
        ResultRecorder recorder,
        Optional<TlsConfiguration> tls) {

    public int maxOpenOrders() {
        return settings.maxOpenOrders().orElse(1000);
    }

    public Duration timeout() {
        return settings.timeout().orElse(Duration.ofSeconds(20));
    }

    public Duration firstRetry() {
        return settings.firstRetry().orElse(Duration.ofSeconds(5));
    }

    /** A setting without which this type of lab cannot work. */
    public <T> T required(String key, Optional<T> value) {
        return value.orElseThrow(() -> misconfigured(key, "is missing"));
    }

    public IllegalArgumentException misconfigured(String key, String fault) {
        return misconfigured(name, key, fault);
    }

    static IllegalArgumentException misconfigured(String name, String key, String fault) {
        return new IllegalArgumentException(
                "The setting assay.labs." + name + "." + key + " " + fault + ". See docs/labs.md.");
    }

    /** The test or panel to order. */
    public String orderCode() {
        return required(
                "order-code",
                settings.orderCode()
                        .or(() -> settings.codes()
                                .filter(codes -> codes.size() == 1)
                                .map(codes -> codes.get(0))));
    }

    public SSLContext sslContext() {
        try {
            return tls.isPresent() ? tls.get().createSSLContext() : SSLContext.getDefault();
        } catch (Exception e) {
            throw new IllegalArgumentException("The TLS settings of the lab " + name + " cannot be used", e);
        }
    }
}
