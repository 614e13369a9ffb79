/** What is thought of the items that have no answer yet. Beliefs choose tests; they never touch a proven bound. */
@NullMarked
package dev.assay.internal.engine.belief;

import org.jspecify.annotations.NullMarked;
