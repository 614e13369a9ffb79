package dev.assay.internal.contract.events;

import java.util.Map;

/**
 * All that rounding needs. Items go by their index in the problem, and amounts are in millionths.
 *
 * @param problem in {@code assay/1}, gzipped
 * @param weights the pessimistic weights; -1 for an item that may not be used
 * @param plan the planner's own
 */
public record RoundingInput(byte[] problem, Map<String, String> options, long[] weights, int[] plan, long upperBound) {}
