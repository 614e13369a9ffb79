package dev.assay.internal.contract.http;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries that are taken all together or not at all. */
public record GivenAnswers(@Nullable List<@Nullable GivenAnswer> answers) {}
