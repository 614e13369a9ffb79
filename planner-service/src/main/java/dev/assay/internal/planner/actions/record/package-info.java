/** What is known beyond one run: the oracle's results, and decisions about people. */
@NullMarked
package dev.assay.internal.planner.actions.record;

import org.jspecify.annotations.NullMarked;
