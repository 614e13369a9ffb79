/** What is done with a standing programme: its register is kept, its runs are started, and its record is read. */
@NullMarked
package dev.assay.internal.planner.actions.programme;

import org.jspecify.annotations.NullMarked;
