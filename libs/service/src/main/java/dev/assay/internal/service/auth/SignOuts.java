package dev.assay.internal.service.auth;

import dev.assay.internal.contract.routes.SignOutApi;
import dev.assay.internal.messaging.Unavailable;
import dev.assay.internal.messaging.Worker;
import dev.assay.internal.service.Refusal;
import io.quarkus.arc.properties.IfBuildProperty;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jdbi.v3.core.Jdbi;

/**
 * The sessions that were ended before they ran out. Both consoles take the same cookies, so each tells the other. That goes
 * by HTTP, since a sign-out must hold by the time that it is confirmed, and while the broker is down.
 */
@Singleton
@IfBuildProperty(name = "assay.stateful", stringValue = "true")
public class SignOuts {
    private static final Duration PATIENCE = Duration.ofSeconds(5);

    private final Jdbi jdbi;
    private final Tokens tokens;
    private final Remote<SignOutApi> otherConsole;
    private final Worker retries;

    SignOuts(Jdbi jdbi, Tokens tokens, @ConfigProperty(name = "assay.other-console-url") String url) {
        this.jdbi = jdbi;
        this.tokens = tokens;
        otherConsole = new Remote<>("The other console, at " + url + ",", SignOutApi.class, url, PATIENCE, tokens);
        retries = new Worker("sign-outs", Duration.ofSeconds(1), () -> {
            tellOtherConsole();
            return false;
        });
    }

    void start(@Observes @Priority(5000) StartupEvent event) {
        if (tokens.required()) {
            retries.start();
        }
    }

    void stop(@Observes ShutdownEvent event) {
        retries.close();
    }

    /** On both consoles. If the other is down, it is told once it is back. */
    public void end(List<Session> sessions) {
        if (sessions.isEmpty()) {
            return;
        }
        long now = Instant.now().toEpochMilli();
        // The replica that issued a ticket may have a faster clock.
        sessions.forEach(session -> store(session.key(), Math.max(now, session.issued()), false));
        try {
            tellOtherConsole();
        } catch (Unavailable | Refusal e) {
            retries.wake();
        }
    }

    /** One that the other console has told of. */
    public void note(String key, long endedAt) {
        store(key, endedAt, true);
    }

    boolean hasEnded(Session session) {
        return jdbi.withHandle(sql -> sql.select(
                        "SELECT EXISTS (SELECT FROM sign_outs WHERE session_key = ? AND ended_at >= ?)",
                        session.key(),
                        session.issued())
                .mapTo(Boolean.class)
                .one());
    }

    private void store(String key, long endedAt, boolean told) {
        jdbi.useHandle(sql -> {
            sql.execute("INSERT INTO sign_outs VALUES (?, ?, ?) ON CONFLICT DO NOTHING", key, endedAt, told);
            sql.execute("DELETE FROM sign_outs WHERE ended_at < ?", Session.oldestInForce());
        });
    }

    private void tellOtherConsole() {
        record Untold(String key, long endedAt) {}
        List<Untold> all = jdbi.withHandle(sql -> sql.select(
                        "SELECT session_key, ended_at FROM sign_outs WHERE NOT told AND ended_at >= ?",
                        Session.oldestInForce())
                .map((row, context) -> new Untold(row.getString(1), row.getLong(2)))
                .list());
        for (Untold untold : all) {
            otherConsole.tell(api -> api.note(untold.key(), untold.endedAt()));
            jdbi.useHandle(sql -> sql.execute(
                    "UPDATE sign_outs SET told = true WHERE session_key = ? AND ended_at = ?",
                    untold.key(),
                    untold.endedAt()));
        }
    }
}
