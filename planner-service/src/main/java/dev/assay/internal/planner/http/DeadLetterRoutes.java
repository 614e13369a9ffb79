package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.DeadLetter;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.messaging.DeadLetters;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.responses.APIResponse;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;

/** The records that a service could not handle. */
@Path("/api/v1/dead-letters")
@Produces(MediaType.APPLICATION_JSON)
@RolesAllowed(Roles.COORDINATOR)
@Tag(name = "operations")
public class DeadLetterRoutes {
    private final DeadLetters letters;

    DeadLetterRoutes(DeadLetters letters) {
        this.letters = letters;
    }

    @GET
    @Operation(operationId = "listDeadLetters", summary = "List the latest dead letters, newest first")
    public Page<DeadLetter> list(@QueryParam("limit") @DefaultValue("100") int limit) {
        return new Page<>(letters.latest(Page.limit(limit)), null);
    }

    @POST
    @Path("{id}/replay")
    @APIResponse(responseCode = "204", description = "Done")
    @Operation(operationId = "replayDeadLetter", summary = "Put a dead letter back on its topic")
    public void replay(@PathParam("id") String id) {
        Matcher place = Pattern.compile("(\\d{1,6})-(\\d{1,18})").matcher(id);
        if (!place.matches() || !letters.replay(Integer.parseInt(place.group(1)), Long.parseLong(place.group(2)))) {
            throw Refusal.notFound("There is no dead letter '" + id + "'. List them to see their ids.");
        }
    }
}
