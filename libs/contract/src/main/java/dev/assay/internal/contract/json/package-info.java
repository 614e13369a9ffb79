/** How JSON is written and read. */
@NullMarked
package dev.assay.internal.contract.json;

import org.jspecify.annotations.NullMarked;
