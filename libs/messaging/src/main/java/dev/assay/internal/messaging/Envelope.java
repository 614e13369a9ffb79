package dev.assay.internal.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.events.Event;
import dev.assay.internal.contract.events.EventType;
import dev.assay.internal.contract.json.Wire;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.ConsumerRecord;

/** A Kafka record. Events are CloudEvents in binary mode: attributes in the headers, JSON data as the value. */
public record Envelope(String topic, String key, Map<String, String> headers, byte[] data) {
    private static final Pattern CAMPAIGN_ID = Pattern.compile("[\\w-]{1,64}");

    /** Gives the event its id, which stays the same however often the record is sent. */
    public static Envelope of(Event event, String source) {
        EventType type = EventType.of(event);
        Envelope envelope = of(type.topic(), event.campaignId(), type.label(), source, Wire.write(event));
        return Traces.parentFor(event.campaignId())
                .map(parent -> envelope.with(Traces.HEADER, parent))
                .orElse(envelope);
    }

    public static Envelope of(String topic, String key, String type, String source, byte[] data) {
        return new Envelope(
                topic,
                key,
                Map.of(
                        "ce_specversion",
                        "1.0",
                        "ce_id",
                        UUID.randomUUID().toString(),
                        "ce_source",
                        "/assay/" + source,
                        "ce_type",
                        type,
                        "ce_time",
                        Instant.now().toString(),
                        "content-type",
                        "application/json"),
                data);
    }

    public static Envelope of(ConsumerRecord<String, byte[]> record) {
        Map<String, String> headers = new LinkedHashMap<>();
        record.headers()
                .forEach(header ->
                        headers.put(header.key(), header.value() == null ? "" : new String(header.value(), UTF_8)));
        return new Envelope(
                record.topic(),
                requireNonNullElse(record.key(), ""),
                headers,
                requireNonNullElse(record.value(), new byte[0]));
    }

    /** Throws {@link IllegalArgumentException} if this is no event of its topic. */
    public Event event() {
        EventType type = EventType.parse(headers.getOrDefault("ce_type", "(none)"));
        Event event = Wire.read(data, type.data());
        if (!type.topic().equals(topic)
                || !CAMPAIGN_ID
                        .matcher(requireNonNullElse(event.campaignId(), ""))
                        .matches()) {
            throw new IllegalArgumentException("The event is on the wrong topic, or names no campaign");
        }
        return event;
    }

    public Envelope with(String header, String value) {
        Map<String, String> changed = new LinkedHashMap<>(headers);
        changed.put(header, value);
        return new Envelope(topic, key, changed, data);
    }
}
