package dev.assay.internal.service.auth;

import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;

/** Looks a session up among the sign-outs, away from the event loop. */
@Singleton
class SessionCheck {
    private final Instance<SignOuts> signOuts;

    SessionCheck(Instance<SignOuts> signOuts) {
        this.signOuts = signOuts;
    }

    /** A service with no database cannot know of sign-outs, and so takes no session. */
    Uni<Boolean> stands(Session session, RoutingContext context) {
        if (!signOuts.isResolvable()) {
            return Uni.createFrom().item(false);
        }
        return Uni.createFrom()
                .completionStage(() -> context.vertx()
                        .executeBlocking(() -> !signOuts.get().hasEnded(session), false)
                        .toCompletionStage());
    }
}
