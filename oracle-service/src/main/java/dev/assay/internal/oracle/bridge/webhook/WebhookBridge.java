package dev.assay.internal.oracle.bridge.webhook;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.oracle.actions.Bridge;
import dev.assay.internal.oracle.actions.Refused;
import dev.assay.internal.oracle.bridge.Lab;
import dev.assay.internal.oracle.bridge.LabHttp;
import dev.assay.internal.oracle.bridge.LabJson;
import dev.assay.internal.oracle.rules.Finding;
import dev.assay.internal.oracle.rules.Order;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.Signatures;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.UUID;

/** Signed orders out, and signed results in. A message's id follows from its attempt, so it is the same in every retry. */
public final class WebhookBridge implements Bridge {
    private record Payload(String type, String timestamp, Object data) {}

    private static final int CONFLICT = 409;

    private final Lab lab;
    private final LabHttp http;
    private final URI url;
    private final Signatures signatures;

    public WebhookBridge(Lab lab) {
        this.lab = lab;
        http = new LabHttp(lab);
        url = http.url();
        List<String> secrets =
                lab.required("webhook.secrets", lab.settings().webhook().secrets());
        try {
            signatures = new Signatures(secrets);
        } catch (IllegalArgumentException e) {
            throw lab.misconfigured("webhook.secrets", "must be whsec_ and then 24 or more bytes in Base64");
        }
    }

    @Override
    public void send(List<Order> orders) {
        for (Order order : orders) {
            LabHttp.Reply reply = post(
                    "order_" + order.reference(),
                    new Payload(LabJson.PLACED, order.placedAt().toString(), LabJson.order(order, lab)));
            // A conflict says that the lab has this order already.
            if (reply.status() != CONFLICT) {
                reply.orThrow();
            }
        }
    }

    @Override
    public void cancel(String reference) {
        LabHttp.Reply reply = cancellation(reference);
        if (reply.status() == CONFLICT) {
            throw new Refused("HTTP 409: " + new String(reply.body(), UTF_8));
        }
        reply.orThrow();
    }

    private LabHttp.Reply cancellation(String reference) {
        return post(
                "cancel_" + reference,
                new Payload(LabJson.CANCELLED, Instant.now().toString(), Map.of("reference", reference)));
    }

    /** A lab must allow for the cancellation of an order that it never had, so that is a harmless message to sign. */
    @Override
    public String check() {
        int status = cancellation("check-" + UUID.randomUUID().toString().substring(0, 8) + "-1")
                .orThrow()
                .status();
        return "It took a signed cancellation of an order that does not exist, with status " + status + ".";
    }

    @Override
    public List<Finding> translate(byte[] sample) {
        return LabJson.findings("", sample);
    }

    private LabHttp.Reply post(String id, Payload payload) {
        byte[] body = Wire.write(payload);
        return http.send(() -> {
            String now = Long.toString(Instant.now().getEpochSecond());
            return HttpRequest.newBuilder(url)
                    .headers(
                            "Content-Type",
                            "application/json",
                            "webhook-id",
                            id,
                            "webhook-timestamp",
                            now,
                            "webhook-signature",
                            signatures.sign(id, now, body))
                    .POST(HttpRequest.BodyPublishers.ofByteArray(body));
        });
    }

    /** Returns once the results are stored. */
    public void receive(String id, String timestamp, String signature, byte[] body) {
        if (id.isEmpty() || !signatures.valid(id, timestamp, signature, body)) {
            throw unsigned();
        }
        LabJson.receive(id, body, lab.recorder());
    }

    /** Says no more for an unknown lab than for a wrong signature. */
    public static Refusal unsigned() {
        return new Refusal(401, "The signature is not valid for this lab, or its timestamp is over five minutes off.");
    }
}
