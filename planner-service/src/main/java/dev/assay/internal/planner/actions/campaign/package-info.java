/** A locked campaign, its orders, and its problem in memory. */
@NullMarked
package dev.assay.internal.planner.actions.campaign;

import org.jspecify.annotations.NullMarked;
