/** A standing programme as its API shows it: its register, its exchanges and its figures. */
@NullMarked
package dev.assay.internal.contract.programme;

import org.jspecify.annotations.NullMarked;
