/** The planner's routes. */
@NullMarked
package dev.assay.internal.planner.http;

import org.jspecify.annotations.NullMarked;
