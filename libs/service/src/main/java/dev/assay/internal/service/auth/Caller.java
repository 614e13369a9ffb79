package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.context.RequestScoped;
import jakarta.inject.Named;
import java.net.URLDecoder;
import java.util.Optional;
import java.util.Set;

/** Who is making the request at hand. */
@RequestScoped
@Named("caller")
public class Caller {
    private static final int LONGEST_NAME = 100;

    private final SecurityIdentity identity;
    private final RoutingContext context;
    private final Tokens tokens;

    Caller(SecurityIdentity identity, RoutingContext context, Tokens tokens) {
        this.identity = identity;
        this.context = context;
        this.tokens = tokens;
    }

    /** For the history. A service, or anybody where there is no sign-in, may say in {@code Assay-User} whom it acts for. */
    public String name() {
        String claimed = context.request().getHeader("Assay-User");
        String name = (claimed != null && identity.hasRole(Roles.SERVICE)
                        ? URLDecoder.decode(claimed.replaceAll("%(?!\\p{XDigit}{2})", "%25"), UTF_8)
                        : identity.getPrincipal().getName())
                .replaceAll("\\p{Cc}", " ");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    /** There is no user if the session could not be checked, and the page that says so must still be shown. */
    public boolean signedIn() {
        return tokens.required() && context.user() != null && !identity.isAnonymous();
    }

    public boolean coordinates() {
        return identity.hasRole(Roles.COORDINATOR);
    }

    /** Whether they see beyond one lab's own work. */
    public boolean oversees() {
        return coordinates() || identity.hasRole(Roles.VIEWER);
    }

    /** Empty if they see all campaigns, and else the programmes to which they are limited. */
    public Optional<Set<String>> limit() {
        return oversees() ? Optional.empty() : Optional.of(Roles.programmes(identity.getRoles()));
    }

    /** Whatever the request at hand is about. */
    public boolean coordinatesAll() {
        return coordinates() && identity.getAttribute(Roles.PROGRAMME) == null;
    }

    public boolean sees(String lab) {
        return oversees() || answersFor(lab);
    }

    public boolean answersFor(String lab) {
        return coordinates() || identity.hasRole(Roles.SERVICE) || identity.hasRole(Roles.OF_LAB + lab);
    }
}
