package dev.assay.internal.service.auth;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.service.ErrorReplies;
import io.quarkus.runtime.StartupEvent;
import io.quarkus.vertx.http.runtime.filters.Filters;
import io.vertx.core.http.Cookie;
import io.vertx.core.http.CookieSameSite;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.InetAddress;
import java.net.UnknownHostException;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.UUID;
import java.util.regex.Pattern;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** What stands in front of every route: against other sites, which could otherwise use a visitor's browser to reach it. */
@ApplicationScoped
public class Guards {
    private static final Map<String, String> HEADERS = Map.of(
            "Content-Security-Policy",
            "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; form-action 'self'; base-uri 'none'; frame-ancestors 'none'",
            "X-Content-Type-Options",
            "nosniff",
            "Referrer-Policy",
            "same-origin",
            "Cache-Control",
            "no-store");
    private static final Pattern LOOPBACK_NAME = Pattern.compile("localhost|127(\\.\\d{1,3}){3}|\\[::1]");
    private static final String CSRF_COOKIE = "assay-csrf";
    private static final int BEFORE_AUTHENTICATION = 500;

    private final boolean loopback;
    private final List<String> allowedHosts;

    Guards(@ConfigProperty(name = "quarkus.http.host") String host, AuthSettings settings, Tokens tokens)
            throws UnknownHostException {
        loopback = Arrays.stream(InetAddress.getAllByName(host)).allMatch(InetAddress::isLoopbackAddress);
        allowedHosts = settings.allowedHosts().orElse(List.of());
        if (!loopback && !tokens.required()) {
            throw new IllegalStateException("Without authentication, Assay listens on loopback only, not on " + host
                    + ". See docs/security.md.");
        }
    }

    /** As opposed to the pages, which are for people. */
    public static boolean isForPrograms(String path) {
        return path.matches("/(api|internal|q)(/.*)?");
    }

    /** Pages drop what they hold once this cookie changes, as it does at each sign-in and sign-out. */
    public static void renewPageToken(HttpServerResponse response) {
        response.addCookie(Cookie.cookie(CSRF_COOKIE, UUID.randomUUID().toString())
                .setPath("/")
                .setSameSite(CookieSameSite.LAX));
    }

    /** Makes this bean, and so checks the settings, before anything else is done. */
    void check(@Observes @Priority(2) StartupEvent event) {
        Logger.getLogger(Guards.class)
                .infof("Listening %s", loopback ? "on loopback only" : "beyond loopback, with sign-in");
    }

    void install(@Observes Filters filters) {
        filters.register(this::guard, BEFORE_AUTHENTICATION);
    }

    private void guard(RoutingContext context) {
        HEADERS.forEach(context.response()::putHeader);
        HttpServerRequest request = context.request();
        boolean page = !isForPrograms(context.normalizedPath());
        boolean changes = !request.method().name().matches("GET|HEAD|OPTIONS");
        Cookie token = request.getCookie(CSRF_COOKIE);
        String host =
                request.authority() == null ? "" : request.authority().host().toLowerCase(Locale.ROOT);
        if (loopback && !LOOPBACK_NAME.matcher(host).matches() && !allowedHosts.contains(host)) {
            refuse(context, "This service answers only to loopback's own names.");
        } else if (changes && crossOrigin(request)) {
            refuse(context, "Another site may not make this request.");
        } else if (changes && page && (token == null || !token.getValue().equals(request.getHeader("X-CSRF-Token")))) {
            refuse(context, "The page has expired. Reload it, and try again.");
        } else {
            if (page && token == null) {
                renewPageToken(context.response());
            }
            context.next();
        }
    }

    /** Only browsers send these headers, and only browsers can be made to act for another site. */
    private static boolean crossOrigin(HttpServerRequest request) {
        String site = request.getHeader("Sec-Fetch-Site");
        String origin = request.getHeader("Origin");
        return site != null
                ? !site.matches("same-origin|none")
                : origin != null && !origin.replaceFirst("^https?://", "").equals(request.getHeader("Host"));
    }

    private static void refuse(RoutingContext context, String detail) {
        context.response()
                .setStatusCode(403)
                .putHeader("Content-Type", "application/problem+json")
                .end(new String(Wire.write(ErrorReplies.of(403, detail)), UTF_8));
    }
}
