/** Small tools for graphs, which readers and solvers share. */
@NullMarked
package dev.assay.internal.model.graph;

import org.jspecify.annotations.NullMarked;
