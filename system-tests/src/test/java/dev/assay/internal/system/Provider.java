package dev.assay.internal.system;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import com.nimbusds.jose.JWSHeader;
import com.nimbusds.jose.crypto.RSASSASigner;
import com.nimbusds.jose.jwk.JWKSet;
import com.nimbusds.jose.jwk.RSAKey;
import com.nimbusds.jose.jwk.gen.RSAKeyGenerator;
import com.nimbusds.jwt.JWTClaimsSet;
import com.nimbusds.jwt.SignedJWT;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import dev.assay.internal.contract.json.Json;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Base64;
import java.util.Date;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** An OIDC provider, at which every browser is already signed in as a coordinator. */
final class Provider implements AutoCloseable {
    static final String VISITOR = "dr-console";

    private final RSAKey key = new RSAKeyGenerator(2048).keyID("only").generate();
    private final HttpServer server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);

    Provider(String clientSecret) throws IOException, JOSEException {
        server.createContext(
                "/.well-known/openid-configuration",
                exchange -> reply(
                        exchange,
                        200,
                        Map.of(
                                "issuer",
                                url(),
                                "authorization_endpoint",
                                url() + "/authorize",
                                "token_endpoint",
                                url() + "/token",
                                "jwks_uri",
                                url() + "/keys")));
        server.createContext("/keys", exchange -> reply(exchange, 200, new JWKSet(key).toJSONObject()));
        server.createContext("/authorize", exchange -> {
            Map<String, String> query = Arrays.stream(
                            exchange.getRequestURI().getQuery().split("&"))
                    .map(pair -> pair.split("=", 2))
                    .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));
            exchange.getResponseHeaders()
                    .add("Location", query.get("redirect_uri") + "?code=granted&state=" + query.get("state"));
            reply(exchange, 302, Map.of());
        });
        server.createContext("/token", exchange -> {
            String token = token(VISITOR, "coordinator");
            boolean known = ("Basic " + Base64.getEncoder().encodeToString(("assay:" + clientSecret).getBytes(UTF_8)))
                    .equals(exchange.getRequestHeaders().getFirst("Authorization"));
            reply(
                    exchange,
                    known ? 200 : 401,
                    known ? Map.of("id_token", token, "access_token", token, "token_type", "Bearer") : Map.of());
        });
        server.start();
    }

    String url() {
        return "http://127.0.0.1:" + server.getAddress().getPort();
    }

    String token(String user, String role) {
        return token(user, role, "assay", Duration.ofHours(1));
    }

    String token(String user, String role, String audience, Duration life) {
        SignedJWT token = new SignedJWT(
                new JWSHeader.Builder(JWSAlgorithm.RS256).keyID(key.getKeyID()).build(),
                new JWTClaimsSet.Builder()
                        .issuer(url())
                        .subject(user)
                        .audience(audience)
                        .issueTime(Date.from(Instant.now().minusSeconds(600)))
                        .expirationTime(Date.from(Instant.now().plus(life)))
                        .claim("preferred_username", user)
                        .claim("groups", List.of(role))
                        .build());
        try {
            token.sign(new RSASSASigner(key));
        } catch (JOSEException e) {
            throw new IllegalStateException(e);
        }
        return token.serialize();
    }

    private static void reply(HttpExchange exchange, int status, Object body) throws IOException {
        try (exchange) {
            exchange.getResponseHeaders().add("Content-Type", "application/json");
            exchange.sendResponseHeaders(status, 0);
            exchange.getResponseBody().write(Json.write(body).getBytes(UTF_8));
        }
    }

    @Override
    public void close() {
        server.stop(0);
    }
}
