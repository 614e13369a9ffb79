/** From answers to the next round, and from a solution to the report. */
@NullMarked
package dev.assay.internal.planner.actions.planning;

import org.jspecify.annotations.NullMarked;
