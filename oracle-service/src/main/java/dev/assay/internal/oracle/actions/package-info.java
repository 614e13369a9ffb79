/** What the oracle does with orders and results, whichever way they come. */
@NullMarked
package dev.assay.internal.oracle.actions;

import org.jspecify.annotations.NullMarked;
