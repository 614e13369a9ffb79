/** The algorithms of Maehara and Yamaguchi. */
@NullMarked
package dev.assay.internal.engine.strategies.paper;

import org.jspecify.annotations.NullMarked;
