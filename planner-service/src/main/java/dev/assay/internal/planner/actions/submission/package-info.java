/** From a file to a campaign or a preview. */
@NullMarked
package dev.assay.internal.planner.actions.submission;

import org.jspecify.annotations.NullMarked;
