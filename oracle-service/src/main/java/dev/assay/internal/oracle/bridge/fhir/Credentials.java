package dev.assay.internal.oracle.bridge.fhir;

import dev.assay.internal.oracle.actions.Postponed;
import dev.assay.internal.oracle.bridge.FhirSettings;
import dev.assay.internal.oracle.bridge.Lab;
import io.quarkus.arc.Arc;
import io.quarkus.oidc.client.OidcClient;
import io.quarkus.oidc.client.OidcClientConfigBuilder;
import io.quarkus.oidc.client.OidcClients;
import io.quarkus.oidc.client.Tokens;
import io.quarkus.oidc.client.runtime.OidcClientConfig;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A lab's bearer token: a fixed one, or one that is fetched with OAuth's client credentials and kept until it expires. */
final class Credentials implements AutoCloseable {
    private static final Duration USUAL_LIFE = Duration.ofMinutes(5);
    private static final Duration MARGIN = Duration.ofSeconds(10);

    private final Optional<String> fixed;
    private final Optional<OidcClientConfig> grant;
    private @Nullable OidcClient client;
    private @Nullable Tokens tokens;

    Credentials(Optional<String> fixed, Optional<OidcClientConfig> grant) {
        this.fixed = fixed;
        this.grant = grant;
    }

    static Credentials of(Lab lab) {
        FhirSettings settings = FhirSettings.of(lab);
        return new Credentials(settings.token(), settings.tokenUrl().map(url -> grant(lab, settings, url)));
    }

    private static OidcClientConfig grant(Lab lab, FhirSettings settings, URI url) {
        if (!String.valueOf(url.getScheme()).matches("https?") || url.getHost() == null) {
            throw lab.misconfigured("fhir.token-url", "must start with https:// or http://");
        }
        // OAuth wants both form-encoded inside the Basic header, which Quarkus leaves to its caller.
        OidcClientConfigBuilder config = OidcClientConfig.builder()
                .id("lab-" + lab.name())
                .clientEnabled(true)
                .tokenPath(url.toString())
                .clientId(FhirClient.encoded(lab.required("fhir.client-id", settings.clientId())))
                .credentials()
                .secret(FhirClient.encoded(lab.required("fhir.client-secret", settings.clientSecret())))
                .end()
                .connectionTimeout(lab.timeout())
                .connectionRetryCount(1)
                .followRedirects(false)
                .accessTokenExpiresIn(USUAL_LIFE)
                .refreshTokenTimeSkew(MARGIN);
        settings.scope().ifPresent(scope -> config.scopes(List.of(scope)));
        lab.settings().tls().ifPresent(config::tlsConfigurationName);
        return config.build();
    }

    synchronized Optional<String> token() {
        return grant.map(this::granted).or(() -> fixed);
    }

    synchronized void forget() {
        tokens = null;
    }

    private String granted(OidcClientConfig config) {
        if (tokens == null || tokens.isAccessTokenExpired() || tokens.isAccessTokenWithinRefreshInterval()) {
            tokens = fetch(config);
        }
        return tokens.getAccessToken();
    }

    private Tokens fetch(OidcClientConfig config) {
        Tokens fetched;
        try {
            if (client == null) {
                client = Arc.requireContainer()
                        .select(OidcClients.class)
                        .get()
                        .newClient(config)
                        .await()
                        .atMost(config.connectionTimeout());
            }
            fetched = client.getTokens().await().atMost(config.connectionTimeout());
        } catch (RuntimeException e) {
            // Its message may be the endpoint's reply.
            throw Postponed.declined("its token endpoint could not be reached, or did not accept the client ("
                    + e.getClass().getSimpleName() + ")");
        }
        if (fetched.getAccessToken() == null) {
            throw Postponed.declined("its token endpoint gave no token");
        }
        return fetched;
    }

    @Override
    public synchronized void close() {
        try {
            if (client != null) {
                client.close();
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
