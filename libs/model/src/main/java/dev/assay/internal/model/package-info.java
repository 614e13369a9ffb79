/** Problems, and the exact check of a plan. Shares no code with the solvers. */
@NullMarked
package dev.assay.internal.model;

import org.jspecify.annotations.NullMarked;
