package dev.assay.internal.system;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.type.TypeReference;
import dev.assay.internal.contract.http.Approval;
import dev.assay.internal.contract.http.Arrivals;
import dev.assay.internal.contract.http.CampaignStatus;
import dev.assay.internal.contract.http.DeadLetter;
import dev.assay.internal.contract.http.GivenAnswers;
import dev.assay.internal.contract.http.HeldResult;
import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.http.PendingQuery;
import dev.assay.internal.contract.http.PreviewStatus;
import dev.assay.internal.contract.http.ProblemDetails;
import dev.assay.internal.contract.http.Proposal;
import dev.assay.internal.contract.http.QueryView;
import dev.assay.internal.contract.http.Receipt;
import dev.assay.internal.contract.http.Selection;
import dev.assay.internal.contract.http.ServiceInfo;
import dev.assay.internal.contract.http.StoredTruth;
import dev.assay.internal.contract.labs.LabOrder;
import dev.assay.internal.contract.report.History;
import dev.assay.internal.contract.report.Report;
import dev.assay.internal.contract.report.Summary;
import dev.assay.internal.contract.report.Verification;
import dev.assay.internal.model.options.CampaignOption;
import dev.assay.internal.model.options.Catalogue;
import dev.assay.internal.model.options.OptionScope;
import java.io.IOException;
import java.lang.reflect.Type;
import java.nio.file.Files;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

/**
 * A script written against a release keeps working. {@code released/surface.txt} has a line for each thing that its user docs show;
 * each must still be there, with its type. Additions pass.
 */
class ReleasedSurfaceTest {
    private static final Map<String, Type> DOCUMENTS = Map.ofEntries(
            Map.entry("report", Report.class),
            Map.entry("status", CampaignStatus.class),
            Map.entry("history", History.class),
            Map.entry("summary", Summary.class),
            Map.entry("verification", Verification.class),
            Map.entry("proposal", Proposal.class),
            Map.entry("preview", PreviewStatus.class),
            Map.entry("query", QueryView.class),
            Map.entry("pending", PendingQuery.class),
            Map.entry("held", HeldResult.class),
            Map.entry("lab-check", LabCheck.class),
            Map.entry("answers", GivenAnswers.class),
            Map.entry("receipt", Receipt.class),
            Map.entry("truth", StoredTruth.class),
            Map.entry("arrivals", Arrivals.class),
            Map.entry("selection", Selection.class),
            Map.entry("approval", Approval.class),
            Map.entry("info", ServiceInfo.class),
            Map.entry("dead-letter", DeadLetter.class),
            Map.entry("error", ProblemDetails.class),
            Map.entry("page", new TypeReference<Page<String>>() {}.getType()),
            Map.entry("lab-order", LabOrder.class));

    @Test
    void nothingThatWasReleasedIsGoneOrHasAnotherType() throws IOException {
        SortedSet<String> today = new TreeSet<>(CommandSurface.lines());
        today.addAll(SettingSurface.lines());
        DOCUMENTS.forEach((name, type) -> today.addAll(JsonSurface.lines(name, type)));

        Chart.SERVICES.stream()
                .flatMap(service -> Route.of(service).stream())
                .filter(route -> route.path().matches("/(api|q)/.*|/sign-in"))
                .forEach(route -> {
                    today.add("route " + route);
                    route.parameters()
                            .forEach((name, type) ->
                                    today.add("parameter " + route + " " + name + " " + JsonSurface.scalar(type)));
                });
        for (CampaignOption<?> option : Catalogue.of(OptionScope.values())) {
            String line = "option " + option.scope().name().toLowerCase(Locale.ROOT) + " " + option.name();
            today.add(line);
            option.type().choices().forEach(choice -> today.add(line + "=" + choice.label()));
        }
        // What the next release adds to the list.
        Files.write(Workspace.ROOT.resolve("system-tests/target/surface.txt"), today);

        List<String> released = Files.readAllLines(Workspace.RELEASED.resolve("surface.txt"));
        assertThat(released).hasSizeGreaterThan(500);
        assertThat(released.stream().filter(line -> !today.contains(line)))
                .as("released, and now gone")
                .isEmpty();
    }
}
