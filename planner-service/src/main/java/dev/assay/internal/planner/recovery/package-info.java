/** Making up for lost events. */
@NullMarked
package dev.assay.internal.planner.recovery;

import org.jspecify.annotations.NullMarked;
