/** The events between the services. {@code asyncapi.yaml} describes them. */
@NullMarked
package dev.assay.internal.contract.events;

import org.jspecify.annotations.NullMarked;
