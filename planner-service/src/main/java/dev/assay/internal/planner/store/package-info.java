/** The planner's tables. Only actions use them. */
@NullMarked
package dev.assay.internal.planner.store;

import org.jspecify.annotations.NullMarked;
