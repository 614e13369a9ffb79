package dev.assay.internal.engine.campaign;

/** Where an item's query stands. */
public enum QueryState {
    UNASKED,
    OUT,
    ANSWERED,
    ABANDONED
}
