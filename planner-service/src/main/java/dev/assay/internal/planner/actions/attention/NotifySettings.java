package dev.assay.internal.planner.actions.attention;

import io.smallrye.config.ConfigMapping;
import io.smallrye.config.WithDefault;
import java.net.URI;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/** Where notifications go. Only the operator can say so. */
@ConfigMapping(prefix = "assay.notify")
public interface NotifySettings {
    Optional<URI> webhookUrl();

    /** Each is {@code whsec_} and Base64. */
    Optional<List<String>> webhookSecrets();

    Optional<List<String>> emailTo();

    /** Where people open the console, for links. */
    Optional<String> consoleUrl();

    /** How long a send may take. A failed one is first tried again after twice that. */
    @WithDefault("10s")
    Duration timeout();
}
