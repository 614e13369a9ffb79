package dev.assay.internal.oracle.api;

import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.oracle.labs.LabAccess;
import dev.assay.internal.oracle.labs.LabChecks;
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

/** Where an operator tries a lab's settings out. */
@Path("/api/v1/labs/{name}/check")
@RolesAllowed({Roles.COORDINATOR, Roles.LAB})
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
    @Operation(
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
