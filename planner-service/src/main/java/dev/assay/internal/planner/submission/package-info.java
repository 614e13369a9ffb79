/** From uploaded files and options to a new campaign. */
@NullMarked
package dev.assay.internal.planner.submission;

import org.jspecify.annotations.NullMarked;
