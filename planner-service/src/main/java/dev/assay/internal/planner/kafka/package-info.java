/** The planner's topics. */
@NullMarked
package dev.assay.internal.planner.kafka;

import org.jspecify.annotations.NullMarked;
