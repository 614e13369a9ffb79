package dev.assay.internal.service.auth;

import io.quarkus.security.identity.AuthenticationRequestContext;
import io.quarkus.security.identity.SecurityIdentity;
import io.quarkus.security.identity.SecurityIdentityAugmentor;
import io.quarkus.vertx.http.runtime.security.HttpSecurityUtils;
import io.smallrye.mutiny.Uni;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.Instance;
import jakarta.inject.Singleton;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Gives a user the roles that follow from theirs: that of a lab, and for a request about one of their programmes, their role in it. */
@Singleton
class ProgrammeRoles implements SecurityIdentityAugmentor {
    private final Instance<ProgrammeFinder> finder;

    ProgrammeRoles(Instance<ProgrammeFinder> finder) {
        this.finder = finder;
    }

    @Override
    public Uni<SecurityIdentity> augment(SecurityIdentity identity, AuthenticationRequestContext context) {
        return Uni.createFrom().item(Roles.completed(identity));
    }

    @Override
    public Uni<SecurityIdentity> augment(
            SecurityIdentity identity, AuthenticationRequestContext context, Map<String, Object> attributes) {
        return forRequest(Roles.completed(identity), HttpSecurityUtils.getRoutingContextAttribute(attributes));
    }

    Uni<SecurityIdentity> forRequest(SecurityIdentity identity, @Nullable RoutingContext request) {
        if (request == null || !identity.hasRole(Roles.PROGRAMME) || !finder.isResolvable()) {
            return Uni.createFrom().item(identity);
        }
        return Uni.createFrom()
                .completionStage(() -> request.vertx()
                        .executeBlocking(
                                () -> finder.get()
                                        .of(request.request().path())
                                        .filter(unused ->
                                                request.request().path().equals(request.normalizedPath()))
                                        .map(programme -> Roles.within(identity, programme))
                                        .orElse(identity),
                                false)
                        .toCompletionStage());
    }
}
