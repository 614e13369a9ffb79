/** What every strategy works with: the sure plan and the bound, warm solvers, and the round that is being filled. */
@NullMarked
package dev.assay.internal.engine.strategies;

import org.jspecify.annotations.NullMarked;
