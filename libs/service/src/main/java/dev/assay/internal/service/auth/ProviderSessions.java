package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.Payload;
import io.quarkus.oidc.AuthorizationCodeTokens;
import io.quarkus.oidc.OidcRequestContext;
import io.quarkus.oidc.OidcTenantConfig;
import io.quarkus.oidc.runtime.DefaultTokenStateManager;
import io.quarkus.oidc.runtime.OidcUtils;
import io.quarkus.security.AuthenticationFailedException;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.inject.Alternative;
import jakarta.inject.Singleton;
import java.time.Instant;
import java.util.Optional;

/** Puts a ticket before the encrypted tokens in OIDC's cookie, so that a sign-out ends it, and every earlier copy of it. */
@Singleton
@Alternative
@Priority(1)
public class ProviderSessions extends DefaultTokenStateManager {
    private static final String CHECKED_AT = "assay-session-checked-at";
    private static final char SEPARATOR = '~';

    private final Tokens tokens;
    private final SessionCheck check;

    ProviderSessions(Tokens tokens, SessionCheck check) {
        this.tokens = tokens;
        this.check = check;
    }

    @Override
    public Uni<String> createTokenState(
            RoutingContext context,
            OidcTenantConfig config,
            AuthorizationCodeTokens granted,
            OidcRequestContext<String> work) {
        // A renewal dates from its check, so that it cannot outlive a sign-out that came in between.
        Long checkedAt = context.get(CHECKED_AT);
        if (checkedAt == null) {
            Guards.renewPageToken(context.response());
        }
        String ticket = tokens.providerTicket(
                new Session(person(granted), checkedAt == null ? Instant.now().toEpochMilli() : checkedAt));
        return super.createTokenState(context, config, granted, work).map(state -> ticket + SEPARATOR + state);
    }

    @Override
    public Uni<AuthorizationCodeTokens> getTokens(
            RoutingContext context,
            OidcTenantConfig config,
            String cookie,
            OidcRequestContext<AuthorizationCodeTokens> work) {
        context.put(CHECKED_AT, Instant.now().toEpochMilli());
        Optional<Session> session = tokens.ofProvider(cookie);
        if (session.isEmpty()) {
            return ended();
        }
        return check.stands(session.get(), context)
                .chain(stands -> stands
                        ? super.getTokens(context, config, cookie.substring(cookie.indexOf(SEPARATOR) + 1), work)
                        : ended())
                .chain(granted -> person(granted).equals(session.get().key())
                        ? Uni.createFrom().item(granted)
                        : ended());
    }

    private static String person(AuthorizationCodeTokens granted) {
        return Payload.digest(
                String.valueOf(OidcUtils.decodeJwtContent(granted.getIdToken()).getString("sub"))
                        .getBytes(UTF_8));
    }

    private static Uni<AuthorizationCodeTokens> ended() {
        return Uni.createFrom().failure(new AuthenticationFailedException("The session has ended"));
    }
}
