/** The labs that are set up, and the work that goes out to them. */
@NullMarked
package dev.assay.internal.oracle.lab;

import org.jspecify.annotations.NullMarked;
