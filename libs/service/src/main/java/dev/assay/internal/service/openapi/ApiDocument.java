package dev.assay.internal.service.openapi;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.eclipse.microprofile.openapi.OASFactory;
import org.eclipse.microprofile.openapi.OASFilter;
import org.eclipse.microprofile.openapi.models.OpenAPI;
import org.eclipse.microprofile.openapi.models.Operation;
import org.eclipse.microprofile.openapi.models.media.Content;
import org.eclipse.microprofile.openapi.models.media.MediaType;
import org.eclipse.microprofile.openapi.models.parameters.RequestBody;
import org.eclipse.microprofile.openapi.models.responses.APIResponses;
import org.eclipse.microprofile.openapi.models.security.SecurityScheme;

/** Adds what annotations cannot say: the catalogue's options, the errors, sign-in, and which fields are always there. */
public final class ApiDocument implements OASFilter {
    private static final String TOKEN = "token";

    @Override
    public Operation filterOperation(Operation operation) {
        Object scopes = requireNonNullElse(operation.getExtensions(), Map.of()).get(GivenOptions.SCOPES);
        if (scopes != null) {
            Catalogue.of(Stream.of(scopes.toString().split(" "))
                            .map(OptionScope::valueOf)
                            .toArray(OptionScope[]::new))
                    .forEach(option -> OptionParameters.add(operation, option));
            operation.removeExtension(GivenOptions.SCOPES);
            // A generator then makes a builder, which a new option does not break.
            operation.addExtension("x-group-parameters", true);
        }
        Optional.ofNullable(operation.getRequestBody())
                .map(RequestBody::getContent)
                .ifPresent(ApiDocument::putPartsFirst);
        // Roles are scanned as a scheme's scopes, which a bearer token does not have.
        operation.setSecurity(null);
        APIResponses responses = operation.getResponses();
        responses.removeAPIResponse("400");
        responses.getAPIResponses().forEach((status, response) -> {
            if (status.startsWith("4")) {
                response.setContent(problem());
            }
        });
        responses.addAPIResponse(
                "401", OASFactory.createAPIResponse().description("A token is needed, or is not valid"));
        responses.addAPIResponse(
                APIResponses.DEFAULT,
                OASFactory.createAPIResponse()
                        .description("Why it was refused or has failed. After 429 and 503, try again later")
                        .content(problem()));
        return operation;
    }

    /** A generated client sends the first kind of body, and only parts can carry several files. */
    private static void putPartsFirst(Content body) {
        Map<String, MediaType> kinds =
                new TreeMap<>(Comparator.comparing((String kind) -> !kind.startsWith("multipart/"))
                        .thenComparing(kind -> kind));
        kinds.putAll(body.getMediaTypes());
        body.setMediaTypes(kinds);
    }

    static Content problem() {
        return OASFactory.createContent()
                .addMediaType(
                        "application/problem+json",
                        OASFactory.createMediaType()
                                .schema(OASFactory.createSchema().ref(ProblemDetails.class.getSimpleName())));
    }

    @Override
    public void filterOpenAPI(OpenAPI api) {
        RecordSchemas.complete(api.getComponents());
        api.getComponents()
                .addSecurityScheme(
                        TOKEN,
                        OASFactory.createSecurityScheme()
                                .type(SecurityScheme.Type.HTTP)
                                .scheme("bearer")
                                .description(
                                        "A static token, or an OIDC access token. Under assay up with no sign-in set up, assay token prints it."));
        api.setSecurity(List.of(
                OASFactory.createSecurityRequirement().addScheme(TOKEN), OASFactory.createSecurityRequirement()));
    }
}
