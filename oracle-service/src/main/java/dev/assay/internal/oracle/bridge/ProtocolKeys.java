package dev.assay.internal.oracle.bridge;

import java.util.Optional;
import java.util.function.Function;

/** A protocol's settings, each of which may stand in the protocol's group or outside it. */
public record ProtocolKeys<K>(Lab lab, K grouped, K flat) {
    public <T> Optional<T> get(String key, Function<K, Optional<T>> setting) {
        Optional<T> inGroup = setting.apply(grouped);
        Optional<T> outside = setting.apply(flat);
        if (inGroup.isPresent() && outside.isPresent() && !inGroup.equals(outside)) {
            throw lab.misconfigured(key, "differs from " + lab.settings().type() + "." + key + ". Keep one");
        }
        return inGroup.or(() -> outside);
    }
}
