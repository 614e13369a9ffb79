package dev.assay.internal.messaging;

import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * A channel's threads. Each campaign's records wait in a lane of their own, and the lanes take turns, so a huge round holds up no
 * small one, and no thread waits for another's lock. A record is acknowledged once its handler has returned.
 */
public final class Lanes {
    /** What a waiting record takes up besides its value. */
    private static final int OVERHEAD = 10_000;

    private static final long ROOM = Math.min(128L << 20, Runtime.getRuntime().maxMemory() / 16);

    private record Task(long size, Runnable work) {}

    private final Map<String, Deque<Task>> lanes = new HashMap<>();
    private final ThreadPoolExecutor threads;
    private final long room;
    private long backlog;
    private CompletableFuture<Void> roomAgain = CompletableFuture.completedFuture(null);
    /** The channel has stopped, and what still waits is for the next owner. */
    private volatile boolean failed;

    public Lanes(String name, int threadCount) {
        this(name, threadCount, ROOM);
    }

    Lanes(String name, int threadCount, long room) {
        this.room = room;
        threads = new ThreadPoolExecutor(
                threadCount, threadCount, 1, TimeUnit.MINUTES, new LinkedBlockingQueue<>(), work -> {
                    Thread thread = new Thread(work, name);
                    thread.setDaemon(true);
                    return thread;
                });
        threads.allowCoreThreadTimeOut(true);
    }

    /** After the earlier records of its campaign. The stage completes when there is room for another. */
    public CompletionStage<Void> inTurn(Message<byte[]> message, Consumer<ConsumerRecord<String, byte[]>> handler) {
        return add(String.valueOf(recordOf(message).key()), message, handler);
    }

    /** For a solve, which must not wait for the one that it replaces. */
    public CompletionStage<Void> apart(Message<byte[]> message, Consumer<ConsumerRecord<String, byte[]>> handler) {
        return add(UUID.randomUUID().toString(), message, handler);
    }

    @SuppressWarnings("unchecked") // The channels' deserializers are fixed.
    private static ConsumerRecord<String, byte[]> recordOf(Message<byte[]> message) {
        return message.getMetadata(IncomingKafkaRecordMetadata.class)
                .orElseThrow()
                .getRecord();
    }

    private CompletionStage<Void> add(
            String key, Message<byte[]> message, Consumer<ConsumerRecord<String, byte[]>> handler) {
        ConsumerRecord<String, byte[]> record = recordOf(message);
        return add(key, OVERHEAD + Math.max(0, record.serializedValueSize()), () -> {
            try {
                if (!failed) {
                    handler.accept(record);
                    message.ack();
                }
            } catch (RuntimeException | Error e) {
                failed = true;
                message.nack(e);
            }
        });
    }

    synchronized CompletionStage<Void> add(String key, long size, Runnable work) {
        Deque<Task> lane = lanes.computeIfAbsent(key, unused -> new ArrayDeque<>());
        lane.add(new Task(size, work));
        if (lane.size() == 1) {
            schedule(key, lane);
        }
        backlog += size;
        if (backlog > room && roomAgain.isDone()) {
            roomAgain = new CompletableFuture<>();
        }
        return roomAgain;
    }

    private void schedule(String key, Deque<Task> lane) {
        Task first = lane.element();
        threads.execute(() -> {
            try {
                first.work().run();
            } finally {
                // Outside the lock, since it makes the channel deliver.
                finish(key, lane).ifPresent(waiting -> waiting.complete(null));
            }
        });
    }

    private synchronized Optional<CompletableFuture<Void>> finish(String key, Deque<Task> lane) {
        backlog -= lane.remove().size();
        if (lane.isEmpty()) {
            lanes.remove(key);
        } else {
            schedule(key, lane);
        }
        if (backlog > room) {
            return Optional.empty();
        }
        CompletableFuture<Void> waiting = roomAgain;
        roomAgain = CompletableFuture.completedFuture(null);
        return Optional.of(waiting);
    }
}
