package dev.assay.internal.cli.stack;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.util.Locale;
import java.util.Map;

/** How to get into the embedded broker. */
public record BrokerAccess(int port, String password) {
    public static BrokerAccess fresh() {
        return new BrokerAccess(Ports.free(), Secrets.fresh());
    }

    public String address() {
        return "127.0.0.1:" + port;
    }

    /** For a Kafka client. */
    public Map<String, String> settings() {
        return Map.of(
                "bootstrap.servers",
                address(),
                "security.protocol",
                "SASL_PLAINTEXT",
                "sasl.mechanism",
                "PLAIN",
                "sasl.jaas.config",
                login() + ";");
    }

    /** For a service. */
    public Map<String, String> environment() {
        return settings().entrySet().stream()
                .collect(toMap(
                        setting -> "KAFKA_"
                                + setting.getKey().toUpperCase(Locale.ROOT).replace('.', '_'),
                        Map.Entry::getValue));
    }

    /** In the form that Kafka's own tools read. */
    String propertiesFile() {
        return settings().entrySet().stream()
                .map(setting -> setting.getKey() + "=" + setting.getValue() + "\n")
                .sorted()
                .collect(joining());
    }

    /** The node is its own client too. */
    String listenerLogin() {
        return login() + " user_assay=\"" + password + "\";";
    }

    private String login() {
        return "org.apache.kafka.common.security.plain.PlainLoginModule required username=\"assay\" password=\""
                + password + "\"";
    }
}
