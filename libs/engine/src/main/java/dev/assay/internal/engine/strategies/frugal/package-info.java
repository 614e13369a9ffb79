/** The default strategy, which tests as little as it can. */
@NullMarked
package dev.assay.internal.engine.strategies.frugal;

import org.jspecify.annotations.NullMarked;
