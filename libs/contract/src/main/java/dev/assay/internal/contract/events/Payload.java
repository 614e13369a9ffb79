package dev.assay.internal.contract.events;

import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Bytes that travel inline when small. Otherwise only their digest does, and the planner holds them under
 * {@code /internal/payloads/CAMPAIGN/DIGEST}.
 */
public record Payload(String sha256, byte @Nullable [] inline) {
    /** Leaves room for Base64 under the broker's default limit of 1 MB. */
    private static final int LARGEST_INLINE = 500_000;

    /** Calls {@code store} with the digest if the bytes are too many to travel. */
    public static Payload of(byte[] bytes, Consumer<String> store) {
        return of(bytes, LARGEST_INLINE, store);
    }

    /** The same for a second payload of one record, which travels only if both can. */
    public static Payload beside(byte[] first, byte[] bytes, Consumer<String> store) {
        return of(bytes, LARGEST_INLINE - first.length, store);
    }

    private static Payload of(byte[] bytes, int largestInline, Consumer<String> store) {
        String digest = digest(bytes);
        if (bytes.length <= largestInline) {
            return new Payload(digest, bytes);
        }
        store.accept(digest);
        return new Payload(digest, null);
    }

    /** The bytes, fetched by their digest if need be, and checked against it. */
    public byte[] open(Function<String, byte[]> fetch) {
        if (!sha256.matches("[0-9a-f]{64}")) {
            throw new IllegalArgumentException("A payload's digest is malformed");
        }
        byte[] bytes = inline != null ? inline : fetch.apply(sha256);
        if (!digest(bytes).equals(sha256)) {
            throw new IllegalArgumentException("A payload does not match its digest");
        }
        return bytes;
    }

    public static String digest(byte[] bytes) {
        try {
            return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }
}
