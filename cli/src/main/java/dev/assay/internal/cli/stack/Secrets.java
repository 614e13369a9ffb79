package dev.assay.internal.cli.stack;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes passwords and tokens that need no quoting anywhere. */
final class Secrets {
    /** How the broker and the database get theirs: any user can read a command line, but not an environment. */
    static final String VARIABLE = "ASSAY_EMBEDDED_PASSWORD";

    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    static String fresh() {
        byte[] bytes = new byte[24];
        RANDOM.nextBytes(bytes);
        return HexFormat.of().formatHex(bytes);
    }

    /** In the broker's or the database's process. */
    static String given() {
        return java.util.Objects.requireNonNull(System.getenv(VARIABLE), VARIABLE);
    }
}
