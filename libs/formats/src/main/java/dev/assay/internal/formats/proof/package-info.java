/** Proof files, as docs/proofs.md describes them. Nothing here uses a solver. */
@NullMarked
package dev.assay.internal.formats.proof;

import org.jspecify.annotations.NullMarked;
