/** Makes each lab's bridge from its settings. */
@NullMarked
package dev.assay.internal.oracle.bridge.setup;

import org.jspecify.annotations.NullMarked;
