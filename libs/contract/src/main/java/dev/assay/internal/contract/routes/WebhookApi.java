package dev.assay.internal.contract.routes;

import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.HeaderParam;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Where webhook labs send their results. The signature is their sign-in. */
@Path("/api/v1/labs/{name}/results")
@Tag(name = "labs")
public interface WebhookApi {
    @POST
    @Consumes(MediaType.WILDCARD)
    @APIResponse(responseCode = "204", description = "Done")
    @RequestBody(
            required = true,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            operationId = "receiveLabResults",
            summary = "Take a lab's results, signed by the Standard Webhooks scheme",
            description = "They are stored before the reply.")
    void receive(
            @PathParam("name") String name,
            @HeaderParam("webhook-id") @DefaultValue("") String id,
            @HeaderParam("webhook-timestamp") @DefaultValue("") String timestamp,
            @HeaderParam("webhook-signature") @DefaultValue("") String signature,
            InputStream content)
            throws IOException;
}
