/** A campaign's rules, as pure functions and the values that they work on. */
@NullMarked
package dev.assay.internal.planner.rules;

import org.jspecify.annotations.NullMarked;
