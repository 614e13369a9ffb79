/**
 * The checker of plans and proofs. It uses the model, exact arithmetic and no solver. Read {@code Proof} and {@code Witness}
 * first, then {@code Audit} and {@code Checker}. docs/proofs.md has the format and the argument.
 */
@NullMarked
package dev.assay.internal.audit;

import org.jspecify.annotations.NullMarked;
