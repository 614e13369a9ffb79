/** Notifications of what needs a person. */
@NullMarked
package dev.assay.internal.planner.actions.attention;

import org.jspecify.annotations.NullMarked;
