/** Making up for lost events. */
@NullMarked
package dev.assay.internal.oracle.recovery;

import org.jspecify.annotations.NullMarked;
