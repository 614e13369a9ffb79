package dev.assay.internal.oracle.bridge.webhook;

import dev.assay.internal.contract.routes.WebhookApi;
import dev.assay.internal.oracle.actions.Labs;
import dev.assay.internal.service.Refusal;
import jakarta.annotation.security.PermitAll;
import java.io.IOException;
import java.io.InputStream;

/** Serves {@link WebhookApi}. */
@PermitAll
public class WebhookRoute implements WebhookApi {
    private static final int LARGEST = 4 << 20;
    private final Labs labs;

    WebhookRoute(Labs labs) {
        this.labs = labs;
    }

    @Override
    public void receive(String name, String id, String timestamp, String signature, InputStream content)
            throws IOException {
        WebhookBridge bridge = labs.bridge(name, WebhookBridge.class).orElseThrow(WebhookBridge::unsigned);
        byte[] body = content.readNBytes(LARGEST + 1);
        if (body.length > LARGEST) {
            throw new Refusal(413, "A message has at most " + (LARGEST >> 20) + " MB. Send fewer results at once.");
        }
        bridge.receive(id, timestamp, signature, body);
    }
}
