package dev.assay.internal.contract.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Items by their ids and, for a withdrawal, people by their names. A participant's name must not fit two unrelated people. */
public record Selection(
        @Nullable List<String> items,
        @Nullable List<String> participants,
        @Nullable List<String> donors,
        @Nullable List<String> recipients,
        @Nullable List<String> left,
        @Nullable List<String> right) {}
