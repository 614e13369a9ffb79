/** Solves and proves a kidney programme's ranked objective, over the list of all its exchanges. */
@NullMarked
package dev.assay.internal.engine.ranked;

import org.jspecify.annotations.NullMarked;
