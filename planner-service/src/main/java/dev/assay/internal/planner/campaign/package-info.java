/** A campaign's state, its rules, and what a coordinator can do to it. */
@NullMarked
package dev.assay.internal.planner.campaign;

import org.jspecify.annotations.NullMarked;
