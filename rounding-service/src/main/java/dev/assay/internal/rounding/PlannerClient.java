package dev.assay.internal.rounding;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.assay.internal.contract.events.FinalStateReached;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.auth.Tokens;
import dev.assay.internal.service.solves.Attempts;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.OptionalInt;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Keeps large payloads and the count of attempts at the planner, whose address is configured and never taken from an event. */
@ApplicationScoped
public class PlannerClient implements RoundingJob.Payloads {
    private static final int HURRY = 2;

    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String plannerUrl;

    private final Tokens tokens;

    PlannerClient(@ConfigProperty(name = "assay.planner-url") String plannerUrl, Tokens tokens) {
        this.tokens = tokens;
        this.plannerUrl = plannerUrl;
    }

    @Override
    public byte[] fetch(String campaignId, String digest) {
        return call(request(campaignId, digest).GET());
    }

    @Override
    public void store(String campaignId, String digest, byte[] content) {
        call(request(campaignId, digest)
                .header("Content-Type", "application/octet-stream")
                .PUT(HttpRequest.BodyPublishers.ofByteArray(content)));
    }

    /** The problem's items; empty if that version is stale, or its campaign deleted. */
    OptionalInt size(FinalStateReached job) {
        int items = lease("GET", job, "", 0);
        return items < 0 ? OptionalInt.empty() : OptionalInt.of(items);
    }

    Attempts attempts(FinalStateReached job, Runnable hurry) {
        return new Attempts() {
            @Override
            public int begin(String holder) {
                return lease("POST", job, "?holder=" + holder, 1);
            }

            @Override
            public boolean renew(String holder) {
                int reply = lease("PUT", job, "?holder=" + holder, 1);
                if (reply == HURRY) {
                    hurry.run();
                }
                return reply > 0;
            }

            @Override
            public void end(String holder, boolean complete) {
                lease("DELETE", job, "?holder=" + holder + "&complete=" + complete, 0);
            }
        };
    }

    /** A planner of an earlier release has no such route, and counts nothing. */
    private int lease(String method, FinalStateReached job, String query, int otherwise) {
        HttpResponse<byte[]> response = send(HttpRequest.newBuilder(URI.create(
                        plannerUrl + "/internal/roundings/" + job.campaignId() + "/" + job.version() + query))
                .timeout(Duration.ofSeconds(5))
                .method(method, HttpRequest.BodyPublishers.noBody()));
        return response.statusCode() == 200 ? Integer.parseInt(new String(response.body(), UTF_8)) : otherwise;
    }

    private HttpRequest.Builder request(String campaignId, String digest) {
        return HttpRequest.newBuilder(URI.create(plannerUrl + "/internal/payloads/" + campaignId + "/" + digest))
                .timeout(Duration.ofMinutes(2));
    }

    private byte[] call(HttpRequest.Builder request) {
        HttpResponse<byte[]> response = send(request);
        if (response.statusCode() >= 300) {
            throw new IllegalStateException("The planner answered " + response.statusCode() + " for a payload");
        }
        return response.body();
    }

    private HttpResponse<byte[]> send(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response =
                    http.send(tokens.sign(request).build(), HttpResponse.BodyHandlers.ofByteArray());
            // A token that is being changed is no reason to fail a campaign.
            if (response.statusCode() >= 500 || response.statusCode() == 401) {
                throw new Unavailable("The planner", null);
            }
            return response;
        } catch (IOException e) {
            throw new Unavailable("The planner", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The planner", e);
        }
    }
}
