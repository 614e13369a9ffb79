/** What a campaign has on record. */
@NullMarked
package dev.assay.internal.planner.actions.report;

import org.jspecify.annotations.NullMarked;
