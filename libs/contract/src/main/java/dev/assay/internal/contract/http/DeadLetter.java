package dev.assay.internal.contract.http;

/** One of them. Its id is its partition and offset; of its data, only the start is shown. */
public record DeadLetter(String id, String at, String topic, String key, String type, String reason, String data) {}
