package dev.assay.internal.web;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.service.auth.Tokens;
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
import java.util.Optional;
import org.jboss.resteasy.reactive.RestForm;

/** Sign-in with a static token, and sign-out. */
@Path("/")
@PermitAll
public class SignInPages {
    @CheckedTemplate(basePath = "shared")
    static class Templates {
        static native TemplateInstance signIn();

        static native TemplateInstance signedOut();
    }

    private final Tokens tokens;
    private final SecurityIdentity identity;
    private final HttpServerRequest request;

    SignInPages(Tokens tokens, SecurityIdentity identity, HttpServerRequest request) {
        this.identity = identity;
        this.tokens = tokens;
        this.request = request;
    }

    @GET
    @Path("sign-in")
    @Produces(MediaType.TEXT_HTML)
    public TemplateInstance form() {
        return Templates.signIn();
    }

    @POST
    @Path("sign-in")
    @Consumes(MediaType.APPLICATION_FORM_URLENCODED)
    public Response signIn(@RestForm @DefaultValue("") String token) {
        String session = tokens.startSession(token.strip())
                .orElseThrow(() ->
                        new InvalidInputException("That token is not known here. Check that it was copied whole."));
        return Response.noContent()
                .cookie(cookie(Tokens.SESSION_COOKIE, session, Tokens.SESSION))
                .header("HX-Redirect", "/")
                .build();
    }

    /** Ends either kind of session here, and then that at the OIDC provider, if it offers a way. */
    @POST
    @Path("sign-out")
    public Response signOut() {
        return Response.noContent()
                .cookie(request.cookies().stream()
                        .map(Cookie::getName)
                        .filter(name -> name.equals(Tokens.SESSION_COOKIE) || name.startsWith("q_session"))
                        .map(name -> cookie(name, "", Duration.ZERO))
                        .toArray(NewCookie[]::new))
                .header("HX-Redirect", providersSignOut().orElse("/signed-out"))
                .build();
    }

    private Optional<String> providersSignOut() {
        io.quarkus.oidc.OidcConfigurationMetadata provider = identity.getAttribute("configuration-metadata");
        io.quarkus.oidc.IdTokenCredential token = identity.getCredential(io.quarkus.oidc.IdTokenCredential.class);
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
