/** What webhook and Kafka labs are sent. */
@NullMarked
package dev.assay.internal.contract.labs;

import org.jspecify.annotations.NullMarked;
