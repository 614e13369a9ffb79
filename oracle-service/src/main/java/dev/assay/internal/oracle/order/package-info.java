/** Orders, their states and their rules. */
@NullMarked
package dev.assay.internal.oracle.order;

import org.jspecify.annotations.NullMarked;
