package dev.assay.internal.planner.console;

import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.formats.text.Lines;
import dev.assay.internal.model.Decimals;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.planner.actions.control.Steering;
import dev.assay.internal.planner.actions.submission.Previewing;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Done;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import org.jboss.resteasy.reactive.RestForm;
import org.jboss.resteasy.reactive.RestPath;

/** What the buttons do by which a coordinator says which tests are done, and how many. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed(Roles.COORDINATOR)
@Blocking
public class SteeringActions {
    private final Steering steering;
    private final Previewing previewing;
    private final Caller caller;

    SteeringActions(Steering steering, Previewing previewing, Caller caller) {
        this.steering = steering;
        this.previewing = previewing;
        this.caller = caller;
    }

    @POST
    @Path("campaigns/{id}/approve")
    public Response approve(@RestPath String id, @RestForm long version, @RestForm List<String> without) {
        steering.approve(id, version, without, caller.name());
        return Htmx.done(Actions.page(id), without.isEmpty() ? Done.APPROVED : Done.APPROVED_IN_PART);
    }

    /** The key is the page's, so that a second click orders nothing twice. */
    @POST
    @Path("campaigns/{id}/order")
    public Response order(@RestPath String id, @RestForm List<String> item, @RestForm @DefaultValue("") String key) {
        steering.order(id, item.stream().map(Lines::clean).toList(), key + item, caller.name());
        return Htmx.done(Actions.page(id), Done.ORDERED);
    }

    @POST
    @Path("campaigns/{id}/continue")
    public Response goOn(
            @RestPath String id,
            @RestForm @DefaultValue("") String budget,
            @RestForm @DefaultValue("") String rounds,
            @RestForm @DefaultValue("") String promise) {
        steering.goOn(id, totals(budget, rounds, promise), caller.name());
        return Htmx.done(Actions.page(id), Done.CONTINUED);
    }

    @POST
    @Path("campaigns/{id}/continue/preview")
    public TemplateInstance preview(
            @RestPath String id,
            @RestForm @DefaultValue("") String budget,
            @RestForm @DefaultValue("") String rounds,
            @RestForm @DefaultValue("") String promise) {
        return StartPages.Templates.preview(previewing.start(id, totals(budget, rounds, promise), Map.of()), null);
    }

    private static Totals totals(String budget, String rounds, String promise) {
        return new Totals(
                budget.isBlank() ? null : Decimals.decimal(Catalogue.BUDGET.parse(budget)),
                rounds.isBlank() ? null : Catalogue.ROUNDS.parse(rounds),
                promise.isBlank() ? null : DraftSettings.epsilon(promise.strip()));
    }
}
