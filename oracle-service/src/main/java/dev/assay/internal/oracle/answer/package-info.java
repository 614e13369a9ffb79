/** What labs and people say of a test, and the rule that makes an answer of it. */
@NullMarked
package dev.assay.internal.oracle.answer;

import org.jspecify.annotations.NullMarked;
