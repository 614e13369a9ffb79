package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Required recipients who receive. */
final class RequiredRecipients implements Level {
    @Override
    public String name() {
        return "required";
    }

    @Override
    public long of(Exchange exchange) {
        int count = 0;
        for (int place = 0; place < exchange.length(); place++) {
            count += exchange.at().recipient(exchange.recipient(place)).required() ? 1 : 0;
        }
        return count * Decimals.ONE;
    }
}
