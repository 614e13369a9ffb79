/** The planner service. Its packages are named for their subjects, and reach their tables through this one. */
@NullMarked
package dev.assay.internal.planner;

import org.jspecify.annotations.NullMarked;
