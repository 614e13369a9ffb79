package dev.assay.internal.planner.actions.attention;

import dev.assay.internal.contract.http.Need;
import dev.assay.internal.contract.json.Wire;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.messaging.Worker;
import dev.assay.internal.planner.store.Needs;
import dev.assay.internal.planner.store.PlannerStore;
import dev.assay.internal.service.Signatures;
import io.quarkus.mailer.Mail;
import io.quarkus.mailer.reactive.ReactiveMailer;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Tells people what needs them, at least once, by signed webhook and by e-mail. Nothing that a user has written is sent: no name, item or result. */
@ApplicationScoped
public class Notifier {
    private static final Duration INTERVAL = Duration.ofSeconds(2);

    private final PlannerStore store;
    private final NotifySettings settings;
    private final List<Worker> workers = new ArrayList<>();

    Notifier(PlannerStore store, NotifySettings settings) {
        this.store = store;
        this.settings = settings;
    }

    void start(
            @Observes @Priority(5000) StartupEvent event,
            ReactiveMailer mailer,
            @ConfigProperty(name = "quarkus.mailer.from") Optional<String> from) {
        settings.webhookUrl().ifPresent(url -> {
            Signatures signatures = signatures();
            HttpClient http =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
            HttpRequest.newBuilder(url);
            serve("webhook", notification -> post(http, url, signatures, notification));
        });
        settings.emailTo().ifPresent(addresses -> {
            if (from.isEmpty()) {
                throw new IllegalArgumentException(
                        "The setting assay.notify.email-to needs quarkus.mailer.from, and the mail server's settings.");
            }
            serve(
                    "email",
                    notification -> mailer.send(mail(notification.need()).setTo(addresses))
                            .await()
                            .atMost(settings.timeout()));
        });
    }

    void stop(@Observes ShutdownEvent event) {
        workers.forEach(Worker::close);
    }

    private Signatures signatures() {
        try {
            return new Signatures(settings.webhookSecrets().orElseThrow());
        } catch (IllegalArgumentException | NoSuchElementException e) {
            throw new IllegalArgumentException(
                    "The setting assay.notify.webhook-secrets needs whsec_ and 24 or more bytes in Base64.");
        }
    }

    /** Each channel has a thread, so that one that is down holds up no other. */
    private void serve(String channel, Consumer<Needs.Notification> send) {
        Worker worker = new Worker("notify-" + channel, INTERVAL, () -> {
            Optional<Needs.Notification> next = store.query(
                    tables -> tables.needs().claim(channel, settings.timeout().multipliedBy(2)));
            next.ifPresentOrElse(
                    notification -> {
                        send.accept(notification);
                        store.update(tables -> tables.needs().markSent(notification));
                    },
                    () -> store.update(tables -> tables.needs().announce(channel)));
            return next.isPresent();
        });
        workers.add(worker);
        worker.start();
    }

    private String link(Need need) {
        return settings.consoleUrl().orElse("").replaceFirst("/+$", "") + need.page();
    }

    private Mail mail(Need need) {
        return new Mail()
                .setSubject("Assay" + (need.simulated() ? " (simulated)" : "") + ": " + need.sentence())
                .setText(need.sentence() + "\n\nCampaign " + need.campaignId() + "\n" + link(need) + "\n");
    }

    private void post(HttpClient http, URI url, Signatures signatures, Needs.Notification notification) {
        Need need = notification.need();
        byte[] body = Wire.write(Map.of(
                "type",
                "dev.assay.attention." + need.kind(),
                "timestamp",
                notification.createdAt().toString(),
                "data",
                Map.of(
                        "campaignId",
                        need.campaignId(),
                        "kind",
                        need.kind(),
                        "number",
                        need.number(),
                        "simulated",
                        need.simulated(),
                        "text",
                        need.sentence(),
                        "url",
                        link(need))));
        String now = Long.toString(store.now().getEpochSecond());
        HttpRequest request = HttpRequest.newBuilder(url)
                .timeout(settings.timeout())
                .headers(
                        "Content-Type",
                        "application/json",
                        "webhook-id",
                        notification.id(),
                        "webhook-timestamp",
                        now,
                        "webhook-signature",
                        signatures.sign(notification.id(), now, body))
                .POST(HttpRequest.BodyPublishers.ofByteArray(body))
                .build();
        try {
            int status = http.sendAsync(request, HttpResponse.BodyHandlers.discarding())
                    .orTimeout(settings.timeout().toMillis(), TimeUnit.MILLISECONDS)
                    .join()
                    .statusCode();
            if (status / 100 != 2) {
                throw new Unavailable("The webhook for notifications, with status " + status + ",", null);
            }
        } catch (CompletionException e) {
            throw new Unavailable("The webhook for notifications", e);
        }
    }
}
