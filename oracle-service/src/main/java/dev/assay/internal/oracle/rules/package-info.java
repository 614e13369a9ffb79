/** What results add up to, as pure functions and the values that they work on. */
@NullMarked
package dev.assay.internal.oracle.rules;

import org.jspecify.annotations.NullMarked;
