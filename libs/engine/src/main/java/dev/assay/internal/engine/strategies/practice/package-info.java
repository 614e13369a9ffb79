/** Today's practice, as a baseline. */
@NullMarked
package dev.assay.internal.engine.strategies.practice;

import org.jspecify.annotations.NullMarked;
