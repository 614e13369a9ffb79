package dev.assay.internal.planner.http;

import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.routes.SubjectApi;
import dev.assay.internal.planner.actions.record.Relations;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;

/** Serves {@link SubjectApi}. */
@RolesAllowed(Roles.SERVICE)
public class SubjectRoutes implements SubjectApi {
    private final Relations relations;

    SubjectRoutes(Relations relations) {
        this.relations = relations;
    }

    @Override
    public List<OrdersPlaced> describe(String campaign, List<String> testIds) {
        return relations.describe(campaign, testIds);
    }

    @Override
    public List<OrdersPlaced> ofDonor(String campaign, String donor) {
        return relations.describeOffers(campaign, donor);
    }
}
