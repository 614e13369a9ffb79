package dev.assay.internal.oracle.bridge;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.actions.Refused;
import java.io.ByteArrayOutputStream;
import java.net.ConnectException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpHeaders;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import javax.net.ssl.SSLHandshakeException;

/** HTTP to one lab: paced, limited in time and size, and following no redirect. */
public final class LabHttp {
    /** A response. */
    public record Reply(int status, HttpHeaders headers, byte[] body) {
        /** Throws unless it is a success. Only a fault in the request itself is final: an order must outlast a wrong password. */
        public Reply orThrow() {
            if (status == 400 || status == 422) {
                throw new Refused("HTTP " + status + ": " + new String(body, UTF_8));
            }
            if (status / 100 != 2) {
                String fault = "it answered with status " + status;
                // Any other fault of a server may have come after it stored the request.
                throw (status < 500 || status == 503 ? Postponed.declined(fault) : new Postponed(fault))
                        .pausing(
                                status == 410
                                        ? LONGEST_PAUSE
                                        : headers.firstValue("Retry-After")
                                                .map(LabHttp::pause)
                                                .orElse(Duration.ZERO));
            }
            return this;
        }
    }

    private static final int LARGEST_REPLY = 16 << 20;
    private static final Duration LONGEST_PAUSE = Duration.ofHours(6);

    private final Lab lab;
    private final HttpClient client;

    public LabHttp(Lab lab) {
        this.lab = lab;
        client = HttpClient.newBuilder()
                .version(HttpClient.Version.HTTP_1_1)
                .sslContext(lab.sslContext())
                .connectTimeout(lab.timeout())
                .build();
    }

    /** The lab's own address. */
    public URI url() {
        URI url = lab.required("url", lab.settings().url());
        if (!String.valueOf(url.getScheme()).matches("https?") || url.getHost() == null) {
            throw lab.misconfigured("url", "must start with https:// or http://");
        }
        return url;
    }

    /** The request is made only once its turn has come, since it may carry the time. */
    public Reply send(Supplier<HttpRequest.Builder> request) {
        lab.desk().awaitTurn();
        ByteArrayOutputStream body = new ByteArrayOutputStream();
        CompletableFuture<HttpResponse<Void>> response =
                client.sendAsync(request.get().build(), HttpResponse.BodyHandlers.ofByteArrayConsumer(chunk -> {
                    chunk.ifPresent(body::writeBytes);
                    if (body.size() > LARGEST_REPLY) {
                        throw new Postponed("its reply is too large");
                    }
                }));
        try {
            HttpResponse<Void> head = response.get(lab.timeout().toMillis(), TimeUnit.MILLISECONDS);
            return new Reply(head.statusCode(), head.headers(), body.toByteArray());
        } catch (ExecutionException | TimeoutException e) {
            Throwable cause = requireNonNullElse(e.getCause(), e);
            String fault = "it did not answer: " + cause.getClass().getSimpleName();
            throw cause instanceof ConnectException || cause instanceof SSLHandshakeException
                    ? Postponed.declined(fault)
                    : new Postponed(fault);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Postponed("interrupted");
        } finally {
            response.cancel(true);
        }
    }

    /** {@code Retry-After} is seconds or a date. */
    private static Duration pause(String header) {
        try {
            Duration asked = header.matches("\\d{1,9}")
                    ? Duration.ofSeconds(Long.parseLong(header))
                    : Duration.between(
                            Instant.now(),
                            ZonedDateTime.parse(header, DateTimeFormatter.RFC_1123_DATE_TIME)
                                    .toInstant());
            return asked.compareTo(LONGEST_PAUSE) > 0 ? LONGEST_PAUSE : asked;
        } catch (DateTimeParseException e) {
            return Duration.ZERO;
        }
    }
}
