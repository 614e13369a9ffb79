package dev.assay.internal.contract.http;

import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** A value that the range of every item is to hold from now on. */
public record Widening(@Nullable BigDecimal value) {}
