/** The oracle's answers, and results that were known beforehand. */
@NullMarked
package dev.assay.internal.planner.answer;

import org.jspecify.annotations.NullMarked;
