package dev.assay.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.service.auth.Guards;
import dev.assay.internal.service.auth.Session;
import dev.assay.internal.service.auth.SignOuts;
import dev.assay.internal.service.auth.Tokens;
import io.quarkus.oidc.IdTokenCredential;
import io.quarkus.oidc.OidcConfigurationMetadata;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.HttpServerRequest;
import jakarta.annotation.security.PermitAll;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.NewCookie;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.net.URLEncoder;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestQuery;

/** Sign-in with a static token, and sign-out. */
@Path("/")
@PermitAll
public class SignInPages {
    @CheckedTemplate(basePath = "shared")
    static class Templates {
        static native TemplateInstance signIn(boolean owner, String next);

        static native TemplateInstance signedOut();
    }

    private final Tokens tokens;
    private final SignOuts signOuts;
    private final SecurityIdentity identity;
    private final HttpServerRequest request;

    SignInPages(Tokens tokens, SignOuts signOuts, SecurityIdentity identity, HttpServerRequest request) {
        this.signOuts = signOuts;
        this.identity = identity;
        this.tokens = tokens;
        this.request = request;
    }

    /** Only the token of {@code assay up} is taken from an address. Others could end up in a proxy's log. */
    @GET
    @Path("sign-in")
    @Produces(MediaType.TEXT_HTML)
    public Response form(@RestQuery @DefaultValue("") String token, @RestQuery @DefaultValue("") String next) {
        return token.isEmpty() || !tokens.ownerSignsIn()
                ? Response.ok(Templates.signIn(tokens.ownerSignsIn(), ownPage(next)))
                        .build()
                : Response.status(Response.Status.SEE_OTHER)
                        .header("Location", ownPage(next))
                        .cookie(startSession(token))
                        .build();
    }

    @POST
    @Path("sign-in")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response signIn(@RestForm @DefaultValue("") String token, @RestForm @DefaultValue("") String next) {
        return Response.noContent()
                .cookie(startSession(token))
                .header("HX-Redirect", ownPage(next))
                .build();
    }

    /** A link must not lead to another site, nor sign its reader in as somebody else. */
    static String ownPage(String wanted) {
        return wanted.matches("/(?!sign-)\\w[\\w/-]*+(\\?[\\w=&%+.*~:,>-]*)?") ? wanted : "/";
    }

    private NewCookie startSession(String token) {
        String session = tokens.startSession(token.strip())
                .orElseThrow(() ->
                        new InvalidInputException("That token is not known here. Check that it was copied whole."));
        // The browser is about to forget the session that this one replaces, and could then never end it.
        end(request.cookies(Tokens.SESSION_COOKIE).stream().toList());
        return cookie(Tokens.SESSION_COOKIE, session, Session.LIFE);
    }

    /** Ends either kind of session on both consoles, and then that at the OIDC provider, if it offers a way. */
    @POST
    @Path("sign-out")
    public Response signOut() {
        List<Cookie> held = request.cookies().stream()
                .filter(cookie -> cookie.getName().equals(Tokens.SESSION_COOKIE)
                        || cookie.getName().startsWith("q_session"))
                .toList();
        end(held);
        return Response.noContent()
                .cookie(held.stream()
                        .map(cookie -> cookie(cookie.getName(), "", Duration.ZERO))
                        .toArray(NewCookie[]::new))
                .header("HX-Redirect", providersSignOut().orElse("/signed-out"))
                .build();
    }

    private void end(List<Cookie> cookies) {
        signOuts.end(cookies.stream()
                .flatMap(cookie -> tokens.sessionOf(cookie.getValue()).stream())
                .toList());
        Guards.renewPageToken(request.response());
    }

    private Optional<String> providersSignOut() {
        OidcConfigurationMetadata provider = identity.getAttribute("configuration-metadata");
        IdTokenCredential token = identity.getCredential(IdTokenCredential.class);
        return Optional.ofNullable(provider == null || token == null ? null : provider.getEndSessionUri())
                .map(address -> address + (address.contains("?") ? "&" : "?") + "id_token_hint="
                        + requireNonNull(token).getToken() + "&post_logout_redirect_uri="
                        + URLEncoder.encode(
                                URI.create(request.absoluteURI())
                                        .resolve("/signed-out")
                                        .toString(),
                                UTF_8));
    }

    @GET
    @Path("signed-out")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance signedOut() {
        return Templates.signedOut();
    }

    private NewCookie cookie(String name, String value, Duration age) {
        return new NewCookie.Builder(name)
                .value(value)
                .path("/")
                .httpOnly(true)
                .sameSite(NewCookie.SameSite.LAX)
                .secure("https".equals(request.scheme()))
                .maxAge((int) age.toSeconds())
                .build();
    }
}
