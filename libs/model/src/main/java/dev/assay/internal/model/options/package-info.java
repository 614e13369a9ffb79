/** A campaign's options, which travel and are stored as text by name. */
@NullMarked
package dev.assay.internal.model.options;

import org.jspecify.annotations.NullMarked;
