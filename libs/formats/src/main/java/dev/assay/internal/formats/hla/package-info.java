/**
 * The HLA nomenclature. A typing stands for the alleles that a person may have, and an antibody for those that it binds. A donor
 * can give only if the two cannot meet. Nothing here knows of lists, pools or tables.
 */
@NullMarked
package dev.assay.internal.formats.hla;

import org.jspecify.annotations.NullMarked;
