/** The oracle service. Its packages are named for their subjects, and reach their tables through this one. */
@NullMarked
package dev.assay.internal.oracle;

import org.jspecify.annotations.NullMarked;
