package dev.assay.internal.service;

import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.flyway.FlywayConfigurationCustomizer;
import jakarta.inject.Singleton;
import java.util.HashMap;
import java.util.Map;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;
import org.flywaydb.core.api.configuration.FluentConfiguration;
import org.flywaydb.core.internal.jdbc.DriverDataSource;

/** A migration may take any length of time, so it does not use the pool, whose connections have timeouts. */
@Singleton
@IfBuildProperty(name = "assay.stateful", stringValue = "true")
public class Migrations implements FlywayConfigurationCustomizer {
    @Override
    public void customize(FluentConfiguration flyway) {
        Config settings = ConfigProvider.getConfig();
        String prefix = "quarkus.datasource.jdbc.additional-jdbc-properties.";
        Map<String, String> properties = new HashMap<>();
        for (String name : settings.getPropertyNames()) {
            if (name.startsWith(prefix) && !name.endsWith(".socketTimeout")) {
                properties.put(name.substring(prefix.length()), settings.getValue(name, String.class));
            }
        }
        flyway.dataSource(new DriverDataSource(
                flyway.getClassLoader(),
                "org.postgresql.Driver",
                settings.getValue("quarkus.datasource.jdbc.url", String.class),
                settings.getOptionalValue("quarkus.datasource.username", String.class)
                        .orElse(null),
                settings.getOptionalValue("quarkus.datasource.password", String.class)
                        .orElse(null),
                flyway,
                properties));
    }
}
