/** Choosing the next round. */
@NullMarked
package dev.assay.internal.planner.round;

import org.jspecify.annotations.NullMarked;
