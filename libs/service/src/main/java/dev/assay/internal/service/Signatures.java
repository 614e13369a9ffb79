package dev.assay.internal.service;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/** Symmetric signatures by the Standard Webhooks scheme. With several secrets, each signs and any may verify. */
public final class Signatures {
    private static final Duration TOLERANCE = Duration.ofMinutes(5);
    private static final int SHORTEST_KEY = 24;
    private final List<SecretKeySpec> keys;

    /** Each secret is {@code whsec_} and Base64. */
    public Signatures(List<String> secrets) {
        keys = secrets.stream()
                .map(secret ->
                        new SecretKeySpec(Base64.getDecoder().decode(secret.replaceFirst("^whsec_", "")), "HmacSHA256"))
                .toList();
        if (keys.stream().anyMatch(key -> key.getEncoded().length < SHORTEST_KEY)) {
            throw new IllegalArgumentException("A secret is too short");
        }
    }

    public String sign(String id, String timestamp, byte[] body) {
        return keys.stream().map(key -> sign(key, id, timestamp, body)).collect(joining(" "));
    }

    public boolean valid(String id, String timestamp, String header, byte[] body) {
        if (!timestamp.matches("\\d{1,12}")
                || Math.abs(Instant.now().getEpochSecond() - Long.parseLong(timestamp)) > TOLERANCE.toSeconds()) {
            return false;
        }
        return keys.stream()
                .map(key -> sign(key, id, timestamp, body).getBytes(UTF_8))
                .anyMatch(expected -> Arrays.stream(header.split(" ", -1))
                        .anyMatch(given -> MessageDigest.isEqual(expected, given.getBytes(UTF_8))));
    }

    private static String sign(SecretKeySpec key, String id, String timestamp, byte[] body) {
        try {
            Mac mac = Mac.getInstance(key.getAlgorithm());
            mac.init(key);
            mac.update((id + "." + timestamp + ".").getBytes(UTF_8));
            return "v1," + Base64.getEncoder().encodeToString(mac.doFinal(body));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }
}
