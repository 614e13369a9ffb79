package dev.assay.internal.oracle.console;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabWork;
import dev.assay.internal.oracle.actions.SimulatedLab;
import dev.assay.internal.oracle.rules.Reference;
import dev.assay.internal.oracle.rules.Workload;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import io.smallrye.common.annotation.Blocking;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A lab's worklist, and the results that need a person. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB})
@Blocking
public class LabPages {
    @CheckedTemplate(basePath = "lab")
    static class Templates {
        static native TemplateInstance labs(Map<String, Integer> open);

        static native TemplateInstance worklist(
                String lab,
                Page<PendingQuery> page,
                Collection<List<PendingQuery>> groups,
                Map<String, String> campaigns,
                String search,
                int open,
                String seen);

        static native TemplateInstance recorded(String lab, boolean lost, Page<RecordedResult> page, String search);

        static native TemplateInstance news(String lab);

        static native TemplateInstance held(boolean dismissed, Page<HeldResult> page, Map<Long, PendingQuery> tests);
    }

    private static final int ROWS = 50;
    private static final List<String> SHEET =
            List.of("id", "value", "allowed", "identifiers", "reference", "between", "campaign", "due");

    private final LabWork work;
    private final LabAccess labs;

    LabPages(LabWork work, LabAccess labs) {
        this.work = work;
        this.labs = labs;
    }

    @GET
    public TemplateInstance labs() {
        Map<String, Integer> open = new TreeMap<>();
        labs.visible().stream()
                .filter(lab -> !lab.equals(SimulatedLab.NAME))
                .forEach(lab -> open.put(lab, work.workload(lab).count()));
        return Templates.labs(open);
    }

    @GET
    @Path("labs/{lab}")
    public TemplateInstance worklist(
            @RestPath String lab, @RestQuery long after, @RestQuery @DefaultValue("") String search) {
        Workload workload = work.workload(lab);
        Page<PendingQuery> page = work.open(lab, search.strip(), after, ROWS, false);
        return Templates.worklist(
                lab,
                page,
                byDonor(page.items()),
                work.campaigns(lab),
                search,
                workload.count(),
                Htmx.fingerprint(workload));
    }

    @GET
    @Path("labs/{lab}/recorded")
    public TemplateInstance recorded(
            @RestPath String lab, @RestQuery long after, @RestQuery @DefaultValue("") String search) {
        return Templates.recorded(lab, false, work.recorded(lab, false, search.strip(), after, ROWS, false), search);
    }

    @GET
    @Path("labs/{lab}/lost")
    public TemplateInstance lost(
            @RestPath String lab, @RestQuery long after, @RestQuery @DefaultValue("") String search) {
        return Templates.recorded(lab, true, work.recorded(lab, true, search.strip(), after, ROWS, false), search);
    }

    /** The list itself is not replaced, since somebody may be typing in it. */
    @GET
    @Path("labs/{lab}/news")
    public Response news(@RestPath String lab, @RestQuery @DefaultValue("") String seen) {
        return Htmx.unlessSeen(seen, Htmx.fingerprint(work.workload(lab)), () -> Templates.news(lab));
    }

    @GET
    @Path("labs/{lab}/worklist.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    public Response sheet(@RestPath String lab, @RestPath String extension) {

        String name = "worklist." + extension;
        return Downloads.of(
                name,
                Export.mediaType(name),
                Export.ofPending(
                                byDonor(work.allOpen(lab)).stream()
                                        .flatMap(List::stream)
                                        .toList(),
                                SHEET,
                                test -> List.of(
                                        test.id(),
                                        "",
                                        test.allowed(),
                                        test.material(),
                                        test.reference(),
                                        test.between(),
                                        test.campaign(),
                                        requireNonNullElse(test.dueAt(), "")))
                        .asFile(name));
    }

    /** One blood draw serves all of a donor's tests, and a surgeon judges a donor once. */
    private static Collection<List<PendingQuery>> byDonor(List<PendingQuery> tests) {
        return tests.stream()
                .collect(Collectors.groupingBy(
                        test -> test.donor().isEmpty()
                                ? List.of(test.orderId())
                                : List.of(test.campaignId(), test.donor()),
                        LinkedHashMap::new,
                        Collectors.toList()))
                .values();
    }

    @GET
    @Path("held")
    public TemplateInstance held(@RestQuery long after) {
        return held(false, after);
    }

    @GET
    @Path("held/dismissed")
    public TemplateInstance dismissed(@RestQuery long after) {
        return held(true, after);
    }

    private TemplateInstance held(boolean dismissed, long after) {
        Page<HeldResult> page = work.held(dismissed, after, ROWS);
        Map<Long, String> orders = new HashMap<>();
        page.items().stream()
                .filter(result -> result.campaignId() != null)
                .forEach(result -> Reference.parse(result.reference())
                        .ifPresent(reference -> orders.put(result.number(), reference.orderId())));
        Map<String, PendingQuery> byOrder = work.tests(List.copyOf(orders.values()));
        Map<Long, PendingQuery> tests = new HashMap<>();
        orders.forEach(
                (number, order) -> Optional.ofNullable(byOrder.get(order)).ifPresent(test -> tests.put(number, test)));
        return Templates.held(dismissed, page, tests);
    }
}
