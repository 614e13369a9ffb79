package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.runtime.QuarkusPrincipal;
import io.quarkus.security.runtime.QuarkusSecurityIdentity;
import jakarta.inject.Singleton;
import java.net.http.HttpRequest;
import java.security.MessageDigest;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.regex.Pattern;

/** The static tokens, and the tickets of the console's sessions, which are signed with them. */
@Singleton
public class Tokens {
    public static final String SESSION_COOKIE = "assay-session";
    private static final int SHORTEST = 24;
    private static final Pattern ROLE = Pattern.compile("(viewer|coordinator)(:[\\w-]+)?|service|lab:[a-z0-9-]+");
    private static final String BY_TOKEN = "token";
    private static final String BY_PROVIDER = "provider";

    /** A session that was started with a static token, and that token's holder. */
    record SignedIn(Session session, SecurityIdentity identity) {}

    private record Holder(String name, String secret, List<String> roles) {
        SecurityIdentity identity() {
            return Roles.completed(QuarkusSecurityIdentity.builder()
                    .setPrincipal(new QuarkusPrincipal(name))
                    .addRoles(Set.copyOf(roles))
                    .build());
        }
    }

    private final List<Holder> holders = new ArrayList<>();
    private final Optional<Holder> owner;
    private final Optional<String> serviceToken;

    Tokens(AuthSettings settings) {
        settings.tokens().forEach((name, token) -> holders.add(new Holder(name, token.secret(), token.roles())));
        boolean setUp = settings.oidc() || !holders.isEmpty();
        if (settings.serviceToken().isEmpty() && setUp) {
            throw new IllegalStateException(
                    "With sign-in, the services need assay.auth.service-token, to call one another.");
        }
        owner = settings.ownerToken()
                .filter(secret -> !setUp)
                .map(secret -> new Holder("local", secret, List.of(Roles.COORDINATOR, Roles.SERVICE)));
        owner.ifPresent(holders::add);
        settings.serviceToken()
                .ifPresent(secret -> holders.add(new Holder(Roles.SERVICE, secret, List.of(Roles.SERVICE))));
        serviceToken = settings.serviceToken().or(() -> owner.map(Holder::secret));
        for (Holder holder : holders) {
            if (holder.secret().length() < SHORTEST
                    || !holder.roles().stream().allMatch(ROLE.asMatchPredicate())
                    || holders.stream()
                                    .filter(other -> other.secret().equals(holder.secret()))
                                    .count()
                            > 1) {
                throw new IllegalStateException(
                        "The token of '" + holder.name() + "' needs a secret of its own, of " + SHORTEST
                                + " or more characters, and roles among viewer, coordinator, service, lab:NAME, viewer:PROGRAMME and coordinator:PROGRAMME.");
            }
        }
    }

    /** Whether anybody has to sign in. */
    public boolean required() {
        return !holders.isEmpty();
    }

    /** Whether the way in is the token that {@code assay up} has made. */
    public boolean ownerSignsIn() {
        return owner.isPresent();
    }

    /** For a request to another service. */
    public HttpRequest.Builder sign(HttpRequest.Builder request) {
        serviceToken.ifPresent(token -> request.header("Authorization", "Bearer " + token));
        return request;
    }

    Optional<String> serviceToken() {
        return serviceToken;
    }

    /** The session cookie's value for a valid token. */
    public Optional<String> startSession(String token) {
        return holder(token)
                .map(holder -> new Session(
                                UUID.randomUUID().toString(), Instant.now().toEpochMilli())
                        .ticket(BY_TOKEN, holder.secret()));
    }

    /** The session of either kind that a cookie stands for. It may have been ended. */
    public Optional<Session> sessionOf(String cookie) {
        return ofSession(cookie).map(SignedIn::session).or(() -> ofProvider(cookie));
    }

    Optional<SecurityIdentity> ofToken(String token) {
        return holder(token).map(Holder::identity);
    }

    Optional<SignedIn> ofSession(String cookie) {
        return holders.stream()
                .flatMap(holder -> Session.of(cookie, BY_TOKEN, holder.secret())
                        .map(session -> new SignedIn(session, holder.identity()))
                        .stream())
                .findFirst();
    }

    String providerTicket(Session session) {
        return session.ticket(BY_PROVIDER, serviceToken.orElseThrow());
    }

    Optional<Session> ofProvider(String cookie) {
        return serviceToken.flatMap(secret -> Session.of(cookie, BY_PROVIDER, secret));
    }

    private Optional<Holder> holder(String token) {
        return holders.stream()
                .filter(holder -> MessageDigest.isEqual(
                        token.getBytes(UTF_8), holder.secret().getBytes(UTF_8)))
                .findFirst();
    }
}
