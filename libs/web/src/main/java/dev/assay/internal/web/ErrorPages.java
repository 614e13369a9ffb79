package dev.assay.internal.web;

import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.service.ErrorReplies;
import dev.assay.internal.service.auth.Guards;
import dev.assay.internal.service.auth.Roles;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.quarkus.security.identity.SecurityIdentity;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.container.ContainerResponseContext;
import jakarta.ws.rs.core.MediaType;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.jboss.resteasy.reactive.server.ServerResponseFilter;

/** Shows people as a page, or as a notice on their page, what programs get as problem details. */
public class ErrorPages {
    @CheckedTemplate(basePath = "shared")
    static class Templates {
        static native TemplateInstance fault(ProblemDetails problem);

        static native TemplateInstance error(ProblemDetails problem);

        static native TemplateInstance labsOwn(String address);
    }

    private final SecurityIdentity identity;
    private final Optional<String> labsPage;

    ErrorPages(
            SecurityIdentity identity,
            @ConfigProperty(name = "assay.service") String service,
            @ConfigProperty(name = "assay.oracle-url") Optional<String> oracleUrl) {
        this.identity = identity;
        labsPage = oracleUrl.filter(address -> service.equals("planner"));
    }

    private TemplateInstance page(ProblemDetails problem) {
        return labsPage.filter(address -> problem.status() == 403 && identity.hasRole(Roles.LAB))
                .map(Templates::labsOwn)
                .orElseGet(() -> Templates.error(problem));
    }

    @ServerResponseFilter
    public void render(ContainerResponseContext response, HttpServerRequest request) {
        if (response.getEntity() instanceof ProblemDetails problem && !Guards.isForPrograms(request.path())) {
            ProblemDetails shown = problem.detail().contains("/api/v1/openapi")
                    ? ErrorReplies.of(problem.status(), "There is no such page.")
                    : problem;
            response.setEntity(
                    (request.getHeader("HX-Request") != null ? Templates.fault(shown) : page(shown)).render(),
                    null,
                    MediaType.TEXT_HTML_TYPE.withCharset("UTF-8"));
        }
    }
}
