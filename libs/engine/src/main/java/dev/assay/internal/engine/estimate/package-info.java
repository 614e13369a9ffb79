/** Statements that are less than proven: a likely bound under stated odds, and what a fitted model estimates. */
@NullMarked
package dev.assay.internal.engine.estimate;

import org.jspecify.annotations.NullMarked;
