/** Questions about a campaign that change nothing: the plan so far, what if, why, and what has changed. */
@NullMarked
package dev.assay.internal.planner.inquiry;

import org.jspecify.annotations.NullMarked;
