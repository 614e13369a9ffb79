/** The oracle's routes. */
@NullMarked
package dev.assay.internal.oracle.http;

import org.jspecify.annotations.NullMarked;
