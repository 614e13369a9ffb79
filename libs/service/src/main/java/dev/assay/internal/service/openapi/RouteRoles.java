package dev.assay.internal.service.openapi;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.smallrye.openapi.OpenApiFilter;
import jakarta.annotation.security.RolesAllowed;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.Operation;
import org.jboss.jandex.AnnotationInstance;
import org.jboss.jandex.AnnotationValue;
import org.jboss.jandex.ClassInfo;
import org.jboss.jandex.IndexView;
import org.jboss.jandex.MethodInfo;

/** Names each operation's roles. The scan misses them, since the operation is an interface's and they are its class's. */
@OpenApiFilter(stages = OpenApiFilter.RunStage.BUILD)
public final class RouteRoles implements OASFilter {
    private final Map<String, String> byOperation = new HashMap<>();

    public RouteRoles(IndexView index) {
        for (AnnotationInstance operation :
                index.getAnnotations(org.eclipse.microprofile.openapi.annotations.Operation.class)) {
            MethodInfo route = operation.target().asMethod();
            AnnotationValue id = operation.value("operationId");
            if (id != null) {
                index.getAllKnownImplementations(route.declaringClass().name()).stream()
                        .flatMap(server -> roles(server, route).stream())
                        .forEach(roles -> byOperation.put(id.asString(), roles));
            }
        }
    }

    private static Optional<String> roles(ClassInfo server, MethodInfo route) {
        return Optional.ofNullable(server.method(route.name(), route.parameterTypes()))
                .map(method -> method.declaredAnnotation(RolesAllowed.class))
                .or(() -> Optional.ofNullable(server.declaredAnnotation(RolesAllowed.class)))
                .map(allowed -> String.join(", ", allowed.value().asStringArray()));
    }

    @Override
    public Operation filterOperation(Operation operation) {
        String roles = byOperation.get(operation.getOperationId());
        if (roles != null) {
            operation.setDescription(
                    (requireNonNullElse(operation.getDescription(), "") + " Roles: " + roles + ".").strip());
            operation
                    .getResponses()
                    .addAPIResponse(
                            "403",
                            OASFactory.createAPIResponse()
                                    .description("Not Allowed")
                                    .content(ApiDocument.problem()));
        }
        return operation;
    }
}
