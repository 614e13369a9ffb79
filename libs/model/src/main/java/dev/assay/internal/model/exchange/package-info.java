/** Kidney exchanges as a programme judges them: by ranked levels, and within its locks. */
@NullMarked
package dev.assay.internal.model.exchange;

import org.jspecify.annotations.NullMarked;
