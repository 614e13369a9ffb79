package dev.assay.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.standardwebhooks.Webhook;
import com.standardwebhooks.exceptions.EmptyWebhookSecretException;
import com.standardwebhooks.exceptions.WebhookSigningException;
import com.standardwebhooks.exceptions.WebhookVerificationException;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** Symmetric signatures by the Standard Webhooks scheme. With several secrets, each signs and any may verify. */
public final class Signatures {
    private static final int SHORTEST_KEY = 24;
    private final List<Webhook> keys;

    /** Each secret is {@code whsec_} and Base64. */
    public Signatures(List<String> secrets) {
        keys = secrets.stream().map(Signatures::key).toList();
    }

    private static Webhook key(String secret) {
        byte[] key = Base64.getDecoder().decode(secret.replaceFirst("^whsec_", ""));
        if (key.length < SHORTEST_KEY) {
            throw new IllegalArgumentException("A secret is too short");
        }
        try {
            return new Webhook(key);
        } catch (EmptyWebhookSecretException e) {
            throw new IllegalArgumentException(e);
        }
    }

    public String sign(String id, String timestamp, byte[] body) {
        StringJoiner header = new StringJoiner(" ");
        try {
            for (Webhook key : keys) {
                header.add(key.sign(id, Long.parseLong(timestamp), new String(body, UTF_8)));
            }
        } catch (WebhookSigningException e) {
            throw new IllegalStateException(e);
        }
        return header.toString();
    }

    public boolean valid(String id, String timestamp, String header, byte[] body) {
        String text = new String(body, UTF_8);
        Map<String, List<String>> headers = Map.of(
                "webhook-id",
                List.of(id),
                "webhook-timestamp",
                List.of(timestamp),
                "webhook-signature",
                List.of(header));
        // The library signs text, so bytes that are not UTF-8 could be changed under the same signature.
        return Arrays.equals(text.getBytes(UTF_8), body) && keys.stream().anyMatch(key -> verifies(key, text, headers));
    }

    private static boolean verifies(Webhook key, String text, Map<String, List<String>> headers) {
        try {
            key.verify(text, headers);
            return true;
        } catch (WebhookVerificationException e) {
            return false;
        }
    }
}
