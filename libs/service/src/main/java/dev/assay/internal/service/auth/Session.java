package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;

/**
 * A browser's sign-in. Its cookie starts with a signed ticket, which any replica can check.
 *
 * @param key what a sign-out ends: a static token's one session, or all of a person's from the OIDC provider
 * @param issued in milliseconds. A sign-out spares the tickets that are issued after it
 */
public record Session(String key, long issued) {
    public static final Duration LIFE = Duration.ofHours(12);
    private static final Pattern TICKET = Pattern.compile("([0-9a-f-]{1,64})\\.(\\d{1,15})\\.[0-9a-f]{64}");

    /** The purpose is signed too, so that one kind of ticket cannot pass for another. */
    String ticket(String purpose, String secret) {
        String claim = key + "." + issued;
        try {
            Mac mac = Mac.getInstance("HmacSHA256");
            mac.init(new SecretKeySpec(secret.getBytes(UTF_8), mac.getAlgorithm()));
            return claim + "." + HexFormat.of().formatHex(mac.doFinal((purpose + " " + claim).getBytes(UTF_8)));
        } catch (GeneralSecurityException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Empty unless the cookie starts with a ticket that is genuine and has not run out. */
    static Optional<Session> of(String cookie, String purpose, String secret) {
        Matcher ticket = TICKET.matcher(cookie);
        if (!ticket.lookingAt()) {
            return Optional.empty();
        }
        return Optional.of(new Session(ticket.group(1), Long.parseLong(ticket.group(2))))
                .filter(session -> session.issued() > oldestInForce())
                .filter(session -> MessageDigest.isEqual(
                        ticket.group().getBytes(UTF_8),
                        session.ticket(purpose, secret).getBytes(UTF_8)));
    }

    static long oldestInForce() {
        return Instant.now().minus(LIFE).toEpochMilli();
    }
}
