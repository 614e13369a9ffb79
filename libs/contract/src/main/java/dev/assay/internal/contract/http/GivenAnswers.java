package dev.assay.internal.contract.http;

import dev.assay.internal.contract.http.GivenAnswer;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Entries that are taken all together or not at all. */
public record GivenAnswers(@Nullable List<@Nullable GivenAnswer> answers) {}
