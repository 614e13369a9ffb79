/** What a campaign would cost and give. */
@NullMarked
package dev.assay.internal.planner.preview;

import org.jspecify.annotations.NullMarked;
