package dev.assay.internal.oracle.http;

import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabChecks;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import java.io.IOException;
import java.io.InputStream;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Content;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.eclipse.microprofile.openapi.annotations.parameters.RequestBody;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** Where an operator tries a lab's settings out. */
@Path("/api/v1/labs/{name}/check")
@RolesAllowed({Roles.COORDINATOR, Roles.LAB})
@Tag(name = "labs")
public class LabCheckRoute {
    private static final int LARGEST = 4 << 20;

    private final LabAccess access;
    private final LabChecks checks;

    LabCheckRoute(LabAccess access, LabChecks checks) {
        this.access = access;
        this.checks = checks;
    }

    @POST
    @Consumes(MediaType.WILDCARD)
    @Produces(MediaType.APPLICATION_JSON)
    @RequestBody(
            required = false,
            content =
                    @Content(
                            mediaType = MediaType.APPLICATION_OCTET_STREAM,
                            schema = @Schema(type = SchemaType.STRING, format = "binary")))
    @Operation(
            operationId = "checkLab",
            summary = "See whether a lab can be reached and signed in to",
            description =
                    "Nothing is ordered or stored. A body is a sample result, and the reply says how it would be read.")
    public LabCheck check(@PathParam("name") String name, InputStream content) throws IOException {
        byte[] sample = content.readNBytes(LARGEST + 1);
        if (sample.length > LARGEST) {
            throw new Refusal(413, "A sample has at most " + (LARGEST >> 20) + " MB.");
        }
        return checks.check(access.toAnswerFor(name), sample);
    }
}
