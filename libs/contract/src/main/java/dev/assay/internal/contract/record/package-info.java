/** What the planner asks of the oracle's record of results. */
@NullMarked
package dev.assay.internal.contract.record;

import org.jspecify.annotations.NullMarked;
