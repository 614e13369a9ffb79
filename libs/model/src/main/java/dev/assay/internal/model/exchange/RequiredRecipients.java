package dev.assay.internal.model.exchange;

import dev.assay.internal.model.Decimals;

/** Required recipients who receive. */
final class RequiredRecipients implements Level {
    @Override
    public String name() {
        return "required";
    }

    @Override
    public String title() {
        return "Most required recipients";
    }

    @Override
    public long ofArc(Situation at, int arc) {
        return at.recipient(at.pool.recipientOf()[arc]).required() ? Decimals.ONE : 0;
    }
}
