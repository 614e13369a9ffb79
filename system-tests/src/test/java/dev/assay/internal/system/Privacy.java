package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;

/** Checks that a running stack gives nothing to a user who has none of its secrets. */
record Privacy(RunningStack stack, Path folder) {
    void checkFilesAndCommandLines() throws IOException {
        for (String part : List.of(
                "",
                "token",
                "kafka.properties",
                "pg_service.conf",
                "planner",
                "planner/planner.log",
                "oracle/oracle.log",
                "oracle/tmp",
                "broker/data",
                "broker/data/meta.properties",
                "database/data")) {
            assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(folder.resolve(part))))
                    .as(part)
                    .endsWith("------");
        }
        String[] secrets = {
            stack.token(),
            Workspace.settings(folder.resolve("pg_service.conf")).get("password"),
            stack.broker().access().get("sasl.jaas.config").replaceAll(".*password=\"|\".*", "")
        };
        for (ProcessHandle process : stack.processes()) {
            assertThat(process.info().commandLine().orElse("")).doesNotContain(secrets);
        }
        for (String part : List.of("planner", "oracle", "rounding", "broker", "database")) {
            assertThat(Files.readString(folder.resolve(part + "/" + part + ".log")))
                    .doesNotContain(secrets);
        }
    }

    void checkPorts() throws IOException {
        assertThatThrownBy(
                        () -> new Database(stack.database().url().replaceFirst("&password=.*", "")).query("SELECT 1"))
                .hasMessageContaining("password");
        String[] broker = stack.processes().stream()
                .flatMap(process -> process.info().arguments().stream())
                .filter(arguments -> String.join(" ", arguments).contains("BrokerMain"))
                .findFirst()
                .orElseThrow();
        for (String port : List.of(broker[broker.length - 2], broker[broker.length - 1])) {
            assertThat(Broker.admitsStrangers("127.0.0.1:" + port)).isFalse();
        }
        for (String url : List.of(
                stack.url() + "/api/v1/campaigns", stack.url() + "/q/metrics", stack.oracleUrl() + "/api/v1/labs")) {
            assertThat(Web.send("GET", url, "").statusCode()).isEqualTo(401);
        }
        assertThat(Web.send("GET", stack.oracleUrl() + "/sign-in?token=guess", "")
                        .statusCode())
                .isEqualTo(400);
        assertThat(Assay.call("token", "--url", stack.oracleUrl()).status()).isEqualTo(1);
    }
}
