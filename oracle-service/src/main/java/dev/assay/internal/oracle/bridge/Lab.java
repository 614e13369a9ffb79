package dev.assay.internal.oracle.bridge;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.answers.ResultDesk;
import dev.assay.internal.oracle.answers.Vocabulary;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import javax.net.ssl.SSLContext;
import org.jdbi.v3.core.Jdbi;

/** A configured lab, with what its bridge needs. */
public record Lab(
        String name,
        LabSettings.Entry settings,
        Jdbi jdbi,
        ResultDesk desk,
        Optional<io.quarkus.tls.TlsConfiguration> tls) {
    public static Vocabulary vocabulary(LabSettings.Entry settings) {
        Map<String, String> meanings = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        meanings.putAll(settings.values());
        Map.of("pass", settings.pass(), "fail", settings.fail())
                .forEach((meaning, terms) -> terms.orElse(List.of()).forEach(term -> {
                    if (!meaning.equals(requireNonNullElse(meanings.put(term.strip(), meaning), meaning))) {
                        throw new IllegalArgumentException(
                                "The result '" + term + "' is given two meanings. Keep one.");
                    }
                }));
        return new Vocabulary(settings.codes().orElse(List.of()), meanings);
    }

    public Pace pace() {
        return new Pace(jdbi, name, settings.requestsPerSecond().orElse(5.0));
    }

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
