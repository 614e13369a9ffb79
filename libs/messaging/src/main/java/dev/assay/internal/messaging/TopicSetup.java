package dev.assay.internal.messaging;

import dev.assay.internal.contract.events.Topics;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AdminClientConfig;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicListing;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.logging.Logger;

/** Creates the topics that are missing: at the start, or as soon as there is a broker, and whenever one is lost. */
@ApplicationScoped
public class TopicSetup {
    private static final Logger LOG = Logger.getLogger(TopicSetup.class);
    private static final Duration LONGEST_UNWATCHED = Duration.ofSeconds(5);

    private static final Duration PATIENCE_AT_START = Duration.ofSeconds(10);

    private final int partitions;
    private final Optional<Short> replication;
    private final Duration retention;
    private final Set<String> wanted = ConcurrentHashMap.newKeySet();
    private final Map<String, String> ids = new ConcurrentHashMap<>();
    private final CountDownLatch firstRound = new CountDownLatch(1);
    private final Admin admin;
    private volatile long reachedAt = System.nanoTime();
    private final Worker watch;

    TopicSetup(
            @Identifier("default-kafka-broker") Map<String, Object> broker,
            @ConfigProperty(name = "assay.topics.partitions") int partitions,
            @ConfigProperty(name = "assay.topics.replication") Optional<Short> replication,
            @ConfigProperty(name = "assay.topics.retention") Duration retention,
            @ConfigProperty(name = "assay.catch-up.after") Duration wait) {
        this.partitions = partitions;
        this.replication = replication;
        this.retention = retention;
        if (wait.toMillis() < 100) {
            throw new IllegalArgumentException("The setting assay.catch-up.after must be 100ms or more.");
        }
        Map<String, Object> settings = new HashMap<>(broker);
        settings.put(AdminClientConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, 15_000);
        settings.put(AdminClientConfig.REQUEST_TIMEOUT_MS_CONFIG, 15_000);
        admin = Admin.create(settings);
        watch = new Worker("topics", Collections.min(List.of(wait, LONGEST_UNWATCHED)), () -> {
            createMissing();
            return false;
        });
    }

    void start(@Observes @Priority(10) StartupEvent event) {
        wanted.addAll(Topics.ALL);
        watch.start();
        try {
            if (!firstRound.await(PATIENCE_AT_START.toMillis(), TimeUnit.MILLISECONDS)) {
                LOG.warn("Starting without the broker. Events wait until it is there");
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        admin.close(Duration.ZERO);
        watch.close();
    }

    /** Topics that exist are left as they are, so an operator who makes them needs to grant no right to create. */
    public void create(List<String> topics) {
        wanted.addAll(topics);
        watch.wake();
    }

    /** Since the broker last showed its topics, or else since the start. */
    public Duration silence() {
        return Duration.ofNanos(System.nanoTime() - reachedAt);
    }

    /** The broker's id of a topic, once it has been seen. A topic that is made again has a new one. */
    public Optional<String> id(String topic) {
        return Optional.ofNullable(ids.get(topic));
    }

    private void createMissing() {
        try {
            Map<String, TopicListing> existing =
                    admin.listTopics().namesToListings().get();
            reachedAt = System.nanoTime();
            for (String topic : wanted) {
                TopicListing listing = existing.get(topic);
                if (listing != null) {
                    seen(topic, listing.topicId().toString());
                }
            }
            List<NewTopic> missing = wanted.stream()
                    .filter(topic -> !existing.containsKey(topic))
                    .map(topic -> new NewTopic(topic, Optional.of(partitions), replication)
                            .configs(Map.of("retention.ms", Long.toString(retention.toMillis()))))
                    .toList();
            for (KafkaFuture<Void> creation :
                    admin.createTopics(missing).values().values()) {
                await(creation);
            }
            firstRound.countDown();
        } catch (ExecutionException e) {
            throw new Unavailable(
                    e.getCause() instanceof AuthorizationException
                            ? "The right to create a missing topic"
                            : "The broker",
                    e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Unavailable("The broker", e);
        }
    }

    private void seen(String topic, String id) {
        String before = ids.put(topic, id);
        if (before != null && !before.equals(id)) {
            LOG.warnf("The topic %s was lost, and has been made again", topic);
        }
    }

    private static void await(KafkaFuture<Void> creation) throws ExecutionException, InterruptedException {
        try {
            creation.get();
        } catch (ExecutionException e) {
            // Another service may have been quicker.
            if (!(e.getCause() instanceof TopicExistsException)) {
                throw e;
            }
        }
    }
}
