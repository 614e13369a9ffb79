/** What a coordinator can do to a campaign. */
@NullMarked
package dev.assay.internal.planner.actions.control;

import org.jspecify.annotations.NullMarked;
