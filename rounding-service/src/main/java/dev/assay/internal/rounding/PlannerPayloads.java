package dev.assay.internal.rounding;

import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.service.auth.Tokens;
import jakarta.enterprise.context.ApplicationScoped;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Fetches and stores large payloads at the planner, whose address is configured and never taken from an event. */
@ApplicationScoped
public class PlannerPayloads implements RoundingJob.Payloads {
    private final HttpClient http = HttpClient.newBuilder()
            .version(HttpClient.Version.HTTP_1_1)
            .connectTimeout(Duration.ofSeconds(10))
            .build();
    private final String plannerUrl;

    private final Tokens tokens;

    PlannerPayloads(@ConfigProperty(name = "assay.planner-url") String plannerUrl, Tokens tokens) {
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

    private HttpRequest.Builder request(String campaignId, String digest) {
        return HttpRequest.newBuilder(URI.create(plannerUrl + "/internal/payloads/" + campaignId + "/" + digest))
                .timeout(Duration.ofMinutes(2));
    }

    private byte[] call(HttpRequest.Builder request) {
        try {
            HttpResponse<byte[]> response =
                    http.send(tokens.sign(request).build(), HttpResponse.BodyHandlers.ofByteArray());
            // A token that is being changed is no reason to fail a campaign.
            if (response.statusCode() >= 500 || response.statusCode() == 401) {
                throw new Unavailable("The planner", null);
            }
            if (response.statusCode() >= 300) {
                throw new IllegalStateException("The planner answered " + response.statusCode() + " for a payload");
            }
            return response.body();
        } catch (IOException e) {
            throw new Unavailable("The planner", e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The planner", e);
        }
    }
}
