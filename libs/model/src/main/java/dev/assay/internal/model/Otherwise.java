package dev.assay.internal.model;

/** What an item is worth when it is not worth {@code high}. */
public enum Otherwise {
    LOW,
    /** Uniform on {@code low}, {@code low + 1}, and so on, below {@code high}. */
    UNIFORM
}
