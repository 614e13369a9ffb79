/** From a campaign's history to its next decision. */
@NullMarked
package dev.assay.internal.engine.planning;

import org.jspecify.annotations.NullMarked;
