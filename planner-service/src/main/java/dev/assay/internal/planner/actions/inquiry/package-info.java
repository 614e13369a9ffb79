/** Questions about a plan, which change nothing. */
@NullMarked
package dev.assay.internal.planner.actions.inquiry;

import org.jspecify.annotations.NullMarked;
