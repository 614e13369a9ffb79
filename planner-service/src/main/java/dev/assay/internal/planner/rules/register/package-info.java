/** A standing programme's rules: who takes part, how a run follows the register, and what the record adds up to. */
@NullMarked
package dev.assay.internal.planner.rules.register;

import org.jspecify.annotations.NullMarked;
