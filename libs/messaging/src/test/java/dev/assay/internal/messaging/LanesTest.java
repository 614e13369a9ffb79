package dev.assay.internal.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;

class LanesTest {
    @Test
    void campaignsTakeTurnsAndAFullBacklogHoldsTheChannel() {
        Lanes lanes = new Lanes("test", 1, 4);
        List<String> done = new CopyOnWriteArrayList<>();
        CompletableFuture<Void> gate = new CompletableFuture<>();
        CompletableFuture<Void> end = new CompletableFuture<>();
        lanes.add("large", 1, gate::join);
        lanes.add("large", 1, () -> done.add("large 1"));
        lanes.add("large", 1, () -> done.add("large 2"));
        assertThat(lanes.add("large", 1, () -> end.complete(null))).isCompleted();
        CompletableFuture<Void> room =
                lanes.add("small", 1, () -> done.add("small")).toCompletableFuture();
        assertThat(room).isNotDone();
        gate.complete(null);
        CompletableFuture.allOf(room, end).orTimeout(1, TimeUnit.MINUTES).join();
        assertThat(done).containsExactly("small", "large 1", "large 2");
    }
}
