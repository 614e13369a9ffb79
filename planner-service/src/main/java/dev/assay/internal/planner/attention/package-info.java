/** What needs a person, and telling them of it. */
@NullMarked
package dev.assay.internal.planner.attention;

import org.jspecify.annotations.NullMarked;
