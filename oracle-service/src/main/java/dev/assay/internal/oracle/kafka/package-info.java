/** The oracle's topics. */
@NullMarked
package dev.assay.internal.oracle.kafka;

import org.jspecify.annotations.NullMarked;
