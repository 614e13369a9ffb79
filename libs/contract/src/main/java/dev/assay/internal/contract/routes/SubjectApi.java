package dev.assay.internal.contract.routes;

import dev.assay.internal.contract.events.OrdersPlaced;
import jakarta.ws.rs.Consumes;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.QueryParam;
import jakarta.ws.rs.core.MediaType;
import java.util.List;
import org.eclipse.microprofile.openapi.annotations.Operation;

/** For the oracle, when a lab has results that were not ordered. */
@Path("/internal/subjects")
@Produces(MediaType.APPLICATION_JSON)
@Consumes(MediaType.APPLICATION_JSON)
public interface SubjectApi {
    /** Of these tests, those that the campaign could order, each as an order at attempt 0. */
    @POST
    @Path("{campaign}")
    @Operation(hidden = true)
    List<OrdersPlaced> describe(@PathParam("campaign") String campaign, List<String> testIds);

    /** The same for every check of this donor's arcs. */
    @GET
    @Path("{campaign}")
    @Operation(hidden = true)
    List<OrdersPlaced> ofDonor(
            @PathParam("campaign") String campaign, @QueryParam("donor") @DefaultValue("") String donor);
}
