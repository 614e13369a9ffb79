/** The supported Java API: build a {@link dev.assay.api.Problem}, and run a {@link dev.assay.api.Campaign} on it. Programs written against this package keep working in later releases; all other packages are internal. Bad input is refused with an {@link java.lang.IllegalArgumentException} that says what to do. */
@NullMarked
package dev.assay.api;

import org.jspecify.annotations.NullMarked;
