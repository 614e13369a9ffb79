/** Puts what the engine finds into the contract's documents, and checks a history with its solvers. */
@NullMarked
package dev.assay.internal.reporting;

import org.jspecify.annotations.NullMarked;
