package dev.assay.api;

import java.util.List;
import java.util.stream.Stream;

/** A candidate that joins two or more vertices, such as a worker and a job. Immutable. */
public final class Edge {
    final Candidate candidate;
    final List<String> vertices;

    Edge(Candidate candidate, List<String> vertices) {
        this.candidate = candidate;
        this.vertices = vertices;
    }

    /** In an assignment, the first is on the left. */
    public static Edge of(Candidate candidate, String first, String second, String... more) {
        return new Edge(
                candidate,
                Stream.concat(Stream.of(first, second), Stream.of(more)).toList());
    }
}
