package dev.assay.internal.formats.read;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;

/** Makes the items of a long list of edges on a second core, a batch behind the reading. Nothing else may touch the items until the end. */
final class EdgeItems {
    private static final int BATCH = 1 << 13;

    private record Edge(int line, String from, String to, long weight) {}

    private final Reading reading;
    private List<Edge> batch = new ArrayList<>();
    private @Nullable ForkJoinTask<?> making;

    EdgeItems(Reading reading) {
        this.reading = reading;
    }

    void add(int line, String from, String to, long weight) {
        batch.add(new Edge(line, from, to, weight));
        if (batch.size() == BATCH) {
            List<Edge> full = batch;
            batch = new ArrayList<>(BATCH);
            await();
            making = ForkJoinTask.adapt(() -> make(full)).fork();
        }
    }

    void finish() {
        await();
        make(batch);
        batch.clear();
    }

    private void await() {
        if (making != null) {
            making.join();
        }
    }

    private void make(List<Edge> edges) {
        edges.forEach(edge -> reading.add(edge.line(), reading.freshId(edge.from() + "~" + edge.to()), edge.weight()));
    }
}
