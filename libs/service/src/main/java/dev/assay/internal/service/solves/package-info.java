/** Keeps one solve from bringing down the others, and from being done twice. */
@NullMarked
package dev.assay.internal.service.solves;

import org.jspecify.annotations.NullMarked;
