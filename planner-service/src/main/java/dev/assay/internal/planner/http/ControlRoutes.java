package dev.assay.internal.planner.http;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.Approval;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.Surgery;
import dev.assay.internal.contract.http.Totals;
import dev.assay.internal.contract.http.Widening;
import dev.assay.internal.contract.routes.ControlApi;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.control.CampaignControl;
import dev.assay.internal.planner.actions.control.Scheduling;
import dev.assay.internal.planner.actions.control.Steering;
import dev.assay.internal.planner.actions.report.CampaignViews;
import dev.assay.internal.service.auth.Caller;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Serves {@link ControlApi}. */
@RolesAllowed(Roles.COORDINATOR)
public class ControlRoutes implements ControlApi {

    private final CampaignViews views;
    private final CampaignControl control;
    private final Steering steering;
    private final Scheduling scheduling;
    private final Caller caller;

    ControlRoutes(
            CampaignViews views, CampaignControl control, Steering steering, Scheduling scheduling, Caller caller) {
        this.scheduling = scheduling;
        this.steering = steering;
        this.views = views;
        this.control = control;
        this.caller = caller;
    }

    @Override
    public CampaignStatus stop(String id) {
        control.stop(id, caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus resume(String id) {
        control.resume(id, caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus approve(String id, @Nullable Approval approval) {
        if (approval == null) {
            throw new InvalidInputException("The body needs the proposal's 'version'.");
        }
        steering.approve(id, approval.version(), Selection.names(approval.without()), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus retry(String id, @Nullable String key, @Nullable Selection selection) {
        control.retry(
                id,
                names(selection, Selection::items),
                seen(selection),
                requireNonNullElse(key, UUID.randomUUID().toString()),
                caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus order(String id, @Nullable String key, @Nullable Selection selection) {
        steering.order(
                id,
                names(selection, Selection::items),
                requireNonNullElse(key, UUID.randomUUID().toString()),
                caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus goOn(String id, @Nullable Totals totals) {
        steering.goOn(id, requireNonNullElse(totals, Totals.SAME), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus widen(String id, @Nullable Widening widening) {
        if (widening == null || widening.value() == null) {
            throw new InvalidInputException("The body needs the 'value' that the ranges are to hold.");
        }
        steering.widen(id, widening.value(), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus revise(String id) {
        control.revise(id);
        return views.status(id);
    }

    @Override
    public CampaignStatus acknowledge(String id) {
        control.acknowledge(id, Integer.MAX_VALUE, caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus abandon(String id, @Nullable Selection selection) {
        control.abandon(id, names(selection, Selection::items), seen(selection), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus withdraw(String id, @Nullable Selection selection) {
        control.withdraw(id, requireNonNullElse(selection, Selection.NOTHING), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus lock(String id, @Nullable Selection selection) {
        scheduling.lock(id, exchanges(selection), seen(selection), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus unlock(String id, @Nullable Selection selection) {
        scheduling.unlock(id, exchanges(selection), selection == null ? null : selection.reason(), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus decline(String id, @Nullable Selection selection) {
        control.decline(id, requireNonNullElse(selection, Selection.NOTHING), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus transplanted(String id, @Nullable Surgery surgery) {
        scheduling.transplanted(id, requireNonNullElse(surgery, new Surgery(null, null, null, null)), caller.name());
        return views.status(id);
    }

    @Override
    public CampaignStatus reinstate(String id, @Nullable Selection selection) {
        control.reinstate(id, exchanges(selection), caller.name());
        return views.status(id);
    }

    private static @Nullable Integer seen(@Nullable Selection selection) {
        return selection == null ? null : selection.seen();
    }

    private static List<String> exchanges(@Nullable Selection selection) {
        return Stream.concat(
                        names(selection, Selection::items).stream(), names(selection, Selection::participants).stream())
                .toList();
    }

    @Override
    public void delete(String id) {
        control.delete(id);
    }

    private static List<String> names(@Nullable Selection selection, Function<Selection, @Nullable List<String>> part) {
        return Selection.names(selection == null ? null : part.apply(selection));
    }
}
