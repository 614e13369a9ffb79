/** Checked plans, with their proofs and histories. */
@NullMarked
package dev.assay.internal.planner.report;

import org.jspecify.annotations.NullMarked;
