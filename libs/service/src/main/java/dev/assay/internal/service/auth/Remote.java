package dev.assay.internal.service.auth;

import static java.util.concurrent.TimeUnit.MILLISECONDS;

import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.Refusal;
import io.quarkus.rest.client.reactive.QuarkusRestClientBuilder;
import jakarta.ws.rs.ProcessingException;
import jakarta.ws.rs.WebApplicationException;
import jakarta.ws.rs.client.ClientRequestFilter;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.net.URI;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.Function;

/**
 * Routes of another service, called with the services' token. A call throws {@link Refusal} if that service finds fault with
 * the request, and {@link Unavailable} for any other failure.
 */
public final class Remote<A> {
    private static final Duration CONNECTING = Duration.ofSeconds(5);

    private final String name;
    private final A api;

    /** The name starts a sentence, as "The planner" does. */
    public Remote(String name, Class<A> routes, String url, Duration patience, Tokens tokens) {
        this.name = name;
        ClientRequestFilter signIn = request -> tokens.serviceToken()
                .ifPresent(token -> request.getHeaders().putSingle("Authorization", "Bearer " + token));
        api = QuarkusRestClientBuilder.newBuilder()
                .baseUri(URI.create(url))
                .connectTimeout(CONNECTING.toMillis(), MILLISECONDS)
                .readTimeout(patience.toMillis(), MILLISECONDS)
                .register(signIn, ClientRequestFilter.class)
                .build(routes);
    }

    public <T> T ask(Function<A, T> call) {
        try {
            return call.apply(api);
        } catch (WebApplicationException e) {
            throw isRefusal(e.getResponse()) ? refusal(e.getResponse()) : new Unavailable(name, e);
        } catch (ProcessingException e) {
            throw new Unavailable(name, e);
        }
    }

    public void tell(Consumer<A> call) {
        ask(routes -> {
            call.accept(routes);
            return true;
        });
    }

    /** A token that is being changed, or a proxy's own error page, says nothing about the request. */
    private static boolean isRefusal(Response response) {
        int status = response.getStatus();
        return status / 100 == 4
                && status != 401
                && status != 403
                && status != 429
                && MediaType.valueOf("application/problem+json").isCompatible(response.getMediaType());
    }

    private static Refusal refusal(Response response) {
        return new Refusal(
                response.getStatus(),
                Json.read(response.readEntity(String.class), ProblemDetails.class)
                        .detail());
    }
}
