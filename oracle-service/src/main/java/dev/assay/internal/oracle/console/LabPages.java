package dev.assay.internal.oracle.console;

import static java.util.Objects.requireNonNullElse;

import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.RecordedResult;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.oracle.OracleStore;
import dev.assay.internal.oracle.bridge.simulated.SimulatedBridge;
import dev.assay.internal.oracle.lab.LabAccess;
import dev.assay.internal.oracle.order.Worklists;
import dev.assay.internal.service.Downloads;
import dev.assay.internal.service.auth.Roles;
import dev.assay.internal.web.Htmx;
import io.quarkus.qute.CheckedTemplate;
import io.quarkus.qute.TemplateInstance;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.Produces;
import jakarta.ws.rs.core.MediaType;
import jakarta.ws.rs.core.Response;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jboss.resteasy.reactive.RestPath;
import org.jboss.resteasy.reactive.RestQuery;

/** A lab's worklist, and the results that need a person. */
@Path("/")
@Produces(MediaType.TEXT_HTML)
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR, Roles.LAB})
@io.smallrye.common.annotation.Blocking
public class LabPages {
    @CheckedTemplate(basePath = "lab")
    static class Templates {
        static native TemplateInstance labs(Map<String, Integer> open);

        static native TemplateInstance worklist(
                String lab, Page<PendingQuery> page, String search, int open, String seen);

        static native TemplateInstance recorded(String lab, Page<RecordedResult> page, String search);

        static native TemplateInstance news(String lab);

        static native TemplateInstance held(Page<HeldResult> page);
    }

    private static final int ROWS = 50;
    private static final List<String> SHEET =
            List.of("id", "value", "allowed", "identifiers", "reference", "between", "campaign", "due");

    private final OracleStore store;
    private final LabAccess labs;

    LabPages(OracleStore store, LabAccess labs) {
        this.store = store;
        this.labs = labs;
    }

    @GET
    public TemplateInstance labs() {
        Map<String, Integer> open = new TreeMap<>();
        store.update(tables -> labs.visible().stream()
                .filter(lab -> !lab.equals(SimulatedBridge.NAME))
                .forEach(lab ->
                        open.put(lab, tables.worklists(false).workload(lab).count())));
        return Templates.labs(open);
    }

    @GET
    @Path("labs/{lab}")
    public TemplateInstance worklist(
            @RestPath String lab, @RestQuery long after, @RestQuery @DefaultValue("") String search) {
        return store.query(tables -> {
            Worklists.Workload workload = tables.worklists(false).workload(labs.toSee(lab));
            return Templates.worklist(
                    lab,
                    Page.of(
                            tables.worklists(false).open(lab, search.strip(), after, ROWS + 1),
                            ROWS,
                            Worklists.Row::place,
                            Worklists.Row::test),
                    search,
                    workload.count(),
                    Htmx.fingerprint(workload));
        });
    }

    @GET
    @Path("labs/{lab}/recorded")
    public TemplateInstance recorded(
            @RestPath String lab, @RestQuery long after, @RestQuery @DefaultValue("") String search) {
        return Templates.recorded(
                lab,
                Page.of(
                        store.query(tables ->
                                tables.worklists(false).recorded(labs.toSee(lab), search.strip(), after, ROWS + 1)),
                        ROWS,
                        last -> after + ROWS,
                        result -> result),
                search);
    }

    /** The list itself is not replaced, since somebody may be typing in it. */
    @GET
    @Path("labs/{lab}/news")
    public Response news(@RestPath String lab, @RestQuery @DefaultValue("") String seen) {
        return Htmx.unlessSeen(
                seen,
                Htmx.fingerprint(store.query(tables -> tables.worklists(false).workload(labs.toSee(lab)))),
                () -> Templates.news(lab));
    }

    @GET
    @Path("labs/{lab}/worklist.{extension: csv|xlsx}")
    @Produces(MediaType.WILDCARD)
    public Response sheet(@RestPath String lab, @RestPath String extension) {
        List<Worklists.Row> orders =
                store.query(tables -> tables.worklists(false).open(labs.toSee(lab), "", 0, Integer.MAX_VALUE));
        String name = "worklist." + extension;
        return Downloads.of(
                name,
                Export.mediaType(name),
                new Export(
                                SHEET,
                                orders.stream()
                                        .map(Worklists.Row::test)
                                        .map(test -> List.of(
                                                test.id(),
                                                "",
                                                test.allowed(),
                                                test.material(),
                                                test.reference(),
                                                test.between(),
                                                test.campaign(),
                                                requireNonNullElse(test.dueAt(), "")))
                                        .toList())
                        .asFile(name));
    }

    @GET
    @Path("held")
    public TemplateInstance held(@RestQuery long after) {
        return Templates.held(Page.of(
                store.query(tables -> tables.findings().held(labs.visible(), after, ROWS + 1)),
                ROWS,
                HeldResult::number,
                result -> result));
    }
}
