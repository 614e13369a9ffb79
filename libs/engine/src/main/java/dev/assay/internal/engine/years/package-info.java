/** A programme over several runs, on a real history or a generated one. */
@NullMarked
package dev.assay.internal.engine.years;

import org.jspecify.annotations.NullMarked;
