package dev.assay.internal.service.auth;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class TokensTest {
    private static final String SERVICE = "s".repeat(24);
    private static final String SECRET = "t".repeat(24);
    private static final String OWNER = "o".repeat(24);

    private record Token(String secret, List<String> roles) implements AuthSettings.Token {}

    private record Given(
            boolean oidc,
            Optional<String> serviceToken,
            Optional<String> ownerToken,
            Map<String, AuthSettings.Token> tokens,
            Optional<List<String>> allowedHosts)
            implements AuthSettings {}

    private static Tokens tokens(String service, String secret, String role) {
        return new Tokens(new Given(
                false,
                Optional.ofNullable(service),
                Optional.of(OWNER),
                Map.of("north", new Token(secret, List.of(role))),
                Optional.empty()));
    }

    @Test
    void aTokenAndItsSessionGiveItsRolesAndNothingElseDoes() {
        Tokens tokens = tokens(SERVICE, SECRET, "lab:north");
        String session = tokens.startSession(SECRET).orElseThrow();

        assertThat(tokens.ofToken(SECRET).orElseThrow().getRoles()).containsOnly("lab:north", "lab");
        assertThat(tokens.ofSession(session)
                        .orElseThrow()
                        .identity()
                        .getPrincipal()
                        .getName())
                .isEqualTo("north");
        assertThat(tokens.ofToken(session)).isEmpty();
        assertThat(tokens.ofSession("9" + session)).isEmpty();
        assertThat(tokens(SERVICE, SECRET + "2", "viewer").ofSession(session)).isEmpty();
    }

    @Test
    void eachSignInIsASessionOfItsOwn() {
        Tokens tokens = tokens(SERVICE, SECRET, "viewer");

        assertThat(tokens.startSession(SECRET)
                        .flatMap(tokens::sessionOf)
                        .orElseThrow()
                        .key())
                .isNotEqualTo(tokens.startSession(SECRET)
                        .flatMap(tokens::sessionOf)
                        .orElseThrow()
                        .key());
    }

    @Test
    void aProvidersTicketRunsOutAndIsNoSessionOfTheServiceThatSignedIt() {
        Tokens tokens = tokens(SERVICE, SECRET, "viewer");
        Session session = new Session("abc", System.currentTimeMillis());

        assertThat(tokens.ofProvider(tokens.providerTicket(session) + "~state")).contains(session);
        assertThat(tokens.ofSession(tokens.providerTicket(session))).isEmpty();
        assertThat(tokens.ofProvider(tokens.providerTicket(new Session("abc", Session.oldestInForce()))))
                .isEmpty();
    }

    @Test
    void theOwnersTokenCountsOnlyWhereNoOtherSignInIsSetUp() {
        Tokens alone = new Tokens(new Given(false, Optional.empty(), Optional.of(OWNER), Map.of(), Optional.empty()));
        Tokens oidc = new Tokens(new Given(true, Optional.of(SERVICE), Optional.of(OWNER), Map.of(), Optional.empty()));

        assertThat(alone.ofToken(OWNER).orElseThrow().getRoles()).contains("coordinator");
        assertThat(oidc.ofToken(OWNER)).isEmpty();
        assertThat(tokens(SERVICE, SECRET, "viewer").ofToken(OWNER)).isEmpty();
    }

    @Test
    void unsafeSettingsStopTheStart() {
        assertThatThrownBy(() -> tokens(null, SECRET, "viewer")).hasMessageContaining("service-token");
        assertThatThrownBy(() -> tokens(SERVICE, "short", "viewer")).hasMessageContaining("north");
        assertThatThrownBy(() -> tokens(SERVICE, SERVICE, "viewer")).hasMessageContaining("of its own");
        assertThatThrownBy(() -> tokens(SERVICE, SECRET, "admin")).hasMessageContaining("roles among");
    }

    @Test
    void withoutSignInAServiceStaysOnLoopback() {
        Given none = new Given(false, Optional.empty(), Optional.empty(), Map.of(), Optional.empty());

        assertThatThrownBy(() -> new Guards("0.0.0.0", none, new Tokens(none))).hasMessageContaining("loopback only");
    }
}
