package dev.assay.internal.service.auth;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** How people and programs sign in. docs/security.md explains each setting. */
@ConfigMapping(prefix = "assay.auth")
public interface AuthSettings {
    @WithDefault("false")
    boolean oidc();

    /** What the services show one another. */
    Optional<String> serviceToken();

    /** What {@code assay up} makes for its owner. It counts only where neither OIDC nor static tokens are set up. */
    Optional<String> ownerToken();

    /** By their holders' names. */
    Map<String, Token> tokens();

    /** Besides loopback's own names, for a service on loopback behind a proxy. */
    Optional<List<String>> allowedHosts();

    /** A static token. */
    interface Token {
        String secret();

        List<String> roles();
    }
}
