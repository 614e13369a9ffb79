package dev.assay.internal.messaging;

import io.opentelemetry.api.GlobalOpenTelemetry;
import io.opentelemetry.api.trace.Span;
import io.opentelemetry.api.trace.SpanContext;
import io.opentelemetry.api.trace.SpanKind;
import io.opentelemetry.api.trace.StatusCode;
import io.opentelemetry.api.trace.TraceFlags;
import io.opentelemetry.api.trace.TraceId;
import io.opentelemetry.api.trace.TraceState;
import io.opentelemetry.api.trace.propagation.W3CTraceContextPropagator;
import io.opentelemetry.context.Context;
import io.opentelemetry.context.Scope;
import io.opentelemetry.context.propagation.TextMapGetter;
import io.opentelemetry.context.propagation.TextMapPropagator;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A campaign is one trace, whose id is the campaign's without its hyphens. So it outlasts the days that a lab takes. */
final class Traces {
    static final String HEADER = "traceparent";
    private static final TextMapPropagator W3C = W3CTraceContextPropagator.getInstance();
    private static final TextMapGetter<Envelope> HEADERS = new TextMapGetter<>() {
        @Override
        public Iterable<String> keys(Envelope envelope) {
            return envelope.headers().keySet();
        }

        @Override
        public @Nullable String get(@Nullable Envelope envelope, String key) {
            return envelope == null ? null : envelope.headers().get(key);
        }
    };

    private Traces() {}

    /** The W3C header for an event of this campaign. */
    static Optional<String> parentFor(String campaignId) {
        String trace = campaignId.replace("-", "");
        if (!TraceId.isValid(trace)) {
            return Optional.empty();
        }
        SpanContext current = Span.current().getSpanContext();
        String span = current.getTraceId().equals(trace) ? current.getSpanId() : trace.substring(16);
        Span parent = Span.wrap(SpanContext.create(trace, span, TraceFlags.getSampled(), TraceState.getDefault()));
        Map<String, String> headers = new HashMap<>();
        W3C.inject(Context.root().with(parent), headers, (unused, key, value) -> headers.put(key, value));
        return Optional.ofNullable(headers.get(HEADER));
    }

    /** Does the work in a span of the record's trace, and with its campaign in every line of the log. */
    static void within(Envelope envelope, Runnable work) {
        Context parent = W3C.extract(Context.root(), envelope, HEADERS);
        Span span = !Span.fromContext(parent).getSpanContext().isValid()
                ? Span.getInvalid()
                : GlobalOpenTelemetry.getTracer("dev.assay")
                        .spanBuilder("process " + envelope.topic())
                        .setSpanKind(SpanKind.CONSUMER)
                        .setParent(parent)
                        .startSpan();
        try (Scope unused = span.makeCurrent()) {
            Logs.about(envelope.key(), work);
        } catch (RuntimeException e) {
            span.setStatus(StatusCode.ERROR);
            throw e;
        } finally {
            span.end();
        }
    }
}
