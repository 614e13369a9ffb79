/** The queries that have been asked, and their orders at the oracle. */
@NullMarked
package dev.assay.internal.planner.order;

import org.jspecify.annotations.NullMarked;
