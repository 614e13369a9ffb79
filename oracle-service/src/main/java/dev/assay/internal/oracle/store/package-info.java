/** The oracle's tables. Only actions use them. */
@NullMarked
package dev.assay.internal.oracle.store;

import org.jspecify.annotations.NullMarked;
