package dev.assay.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Sends records through the one outgoing channel. */
@ApplicationScoped
public class Sender {
    private static final long PATIENCE_SECONDS = 60;

    private final Emitter<byte[]> emitter;

    Sender(@Channel("events") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER) Emitter<byte[]> emitter) {
        this.emitter = emitter;
    }

    /**
     * Returns once the broker has all the records.
     *
     * @throws Unavailable if it may not have
     * @throws Rejected if it never will
     */
    public void send(List<Envelope> envelopes) {
        sendEach(envelopes).stream().flatMap(Optional::stream).findFirst().ifPresent(failure -> {
            throw failure;
        });
    }

    /** For each record, why the broker may not have it. */
    List<Optional<RuntimeException>> sendEach(List<Envelope> envelopes) {
        return envelopes.stream()
                .map(envelope -> start(envelope)
                        .orTimeout(PATIENCE_SECONDS, TimeUnit.SECONDS)
                        .handle((sent, failure) -> Optional.ofNullable(failure).map(Rejected::orUnavailable)))
                .toList()
                .stream()
                .map(CompletableFuture::join)
                .toList();
    }

    private CompletableFuture<Boolean> start(Envelope envelope) {
        try {
            return emit(envelope);
        } catch (IllegalStateException e) {
            return CompletableFuture.failedFuture(e);
        }
    }

    private CompletableFuture<Boolean> emit(Envelope envelope) {
        RecordHeaders headers = new RecordHeaders();
        envelope.headers().forEach((name, value) -> headers.add(name, value.getBytes(UTF_8)));
        CompletableFuture<Boolean> sent = new CompletableFuture<>();
        emitter.send(Message.of(envelope.data())
                .addMetadata(OutgoingKafkaRecordMetadata.<String>builder()
                        .withTopic(envelope.topic())
                        .withKey(envelope.key())
                        .withHeaders(headers)
                        .build())
                .withAck(() -> {
                    sent.complete(true);
                    return CompletableFuture.completedFuture(null);
                })
                .withNack(failure -> {
                    sent.completeExceptionally(failure);
                    return CompletableFuture.completedFuture(null);
                }));
        return sent;
    }
}
