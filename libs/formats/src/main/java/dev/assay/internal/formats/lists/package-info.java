/** A kidney pool from lists of people, with their blood groups and antigens. */
@NullMarked
package dev.assay.internal.formats.lists;

import org.jspecify.annotations.NullMarked;
