package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import io.quarkus.security.identity.IdentityProviderManager;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import io.quarkus.vertx.http.runtime.security.ChallengeData;
import io.quarkus.vertx.http.runtime.security.HttpAuthenticationMechanism;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.ApplicationScoped;
import java.net.URLEncoder;
import java.util.Optional;
import java.util.Set;

/** Knows static tokens and their sessions, and leaves the rest to OIDC. Where no sign-in is set up, everybody may do everything. */
@ApplicationScoped
public class SignIn implements HttpAuthenticationMechanism {
    private static final SecurityIdentity LOCAL = QuarkusSecurityIdentity.builder()
            .setPrincipal(new QuarkusPrincipal("local"))
            .addRoles(Set.of(Roles.COORDINATOR, Roles.SERVICE))
            .build();
    private static final SecurityIdentity NOBODY =
            QuarkusSecurityIdentity.builder().setAnonymous(true).build();
    private static final String BEARER = "Bearer ";

    private final Tokens tokens;
    private final SessionCheck check;
    private final ProgrammeRoles roles;
    private final boolean oidc;

    SignIn(Tokens tokens, SessionCheck check, ProgrammeRoles roles, AuthSettings settings) {
        this.roles = roles;
        this.check = check;
        this.tokens = tokens;
        oidc = settings.oidc();
    }

    @Override
    public Uni<SecurityIdentity> authenticate(RoutingContext context, IdentityProviderManager providers) {
        return identify(context).onItem().ifNotNull().transformToUni(identity -> roles.forRequest(identity, context));
    }

    private Uni<SecurityIdentity> identify(RoutingContext context) {
        if (!tokens.required()) {
            return Uni.createFrom().item(LOCAL);
        }
        // Styles and scripts are open to all, and need no look at the database.
        if (context.normalizedPath().matches("/(assets|webjars)/.*")) {
            return Uni.createFrom().item(NOBODY);
        }
        String header = requireNonNullElse(context.request().getHeader("Authorization"), "");
        if (header.regionMatches(true, 0, BEARER, 0, BEARER.length())) {
            return Uni.createFrom()
                    .optional(tokens.ofToken(header.substring(BEARER.length()).strip()));
        }
        return Optional.ofNullable(context.request().getCookie(Tokens.SESSION_COOKIE))
                .flatMap(cookie -> tokens.ofSession(cookie.getValue()))
                .map(signedIn -> check.stands(signedIn.session(), context)
                        .chain(stands -> Uni.createFrom()
                                .optional(Optional.of(signedIn.identity()).filter(unused -> stands))))
                .orElseGet(() -> Uni.createFrom().nullItem());
    }

    @Override
    public Uni<ChallengeData> getChallenge(RoutingContext context) {
        if (Guards.isForPrograms(context.normalizedPath())) {
            // By the realm, assay up learns that its token is the way in.
            return Uni.createFrom()
                    .item(new ChallengeData(
                            401, "WWW-Authenticate", tokens.ownerSignsIn() ? "Bearer realm=\"owner\"" : "Bearer"));
        }
        if (oidc) {
            return Uni.createFrom().nullItem();
        }
        return Uni.createFrom()
                .item(
                        context.request().getHeader("HX-Request") != null
                                ? new ChallengeData(401, "HX-Refresh", "true")
                                : new ChallengeData(
                                        303,
                                        "Location",
                                        signInFor(context.request().uri())));
    }

    private static String signInFor(String wanted) {
        return wanted.equals("/") ? "/sign-in" : "/sign-in?next=" + URLEncoder.encode(wanted, UTF_8);
    }

    @Override
    public int getPriority() {
        return 2 * DEFAULT_PRIORITY;
    }
}
