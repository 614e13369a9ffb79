package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.Succession;
import dev.assay.internal.contract.routes.GivenOptions;
import dev.assay.internal.contract.routes.Reply;
import dev.assay.internal.contract.routes.SuccessionApi;
import dev.assay.internal.formats.table.Export;
import dev.assay.internal.formats.table.TableTemplate;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.planner.actions.submission.Submissions;
import dev.assay.internal.planner.actions.submission.Upload;
import dev.assay.internal.planner.actions.submission.UploadReader;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.io.InputStream;

/** Serves {@link SuccessionApi}. */
@RolesAllowed({Roles.VIEWER, Roles.COORDINATOR})
public class SuccessionRoutes implements SuccessionApi {

    private final UploadReader uploads;
    private final Submissions submissions;

    SuccessionRoutes(UploadReader uploads, Submissions submissions) {

        this.uploads = uploads;
        this.submissions = submissions;
    }

    @Override
    @RolesAllowed(Roles.COORDINATOR)
    public Succession rehearse(GivenOptions options, InputStream body) throws IOException {
        return submissions
                .rehearse(uploads.read(Upload.of(options.name(), body), options.byName(), Submissions.OPTIONS))
                .orElseThrow(() -> new InvalidInputException("Name the earlier campaign, with the option after."));
    }

    @Override
    public Reply<byte[]> template(String kind, String extension) {
        TableTemplate template = TableTemplate.named(kind);
        String name = template.label() + "." + extension;
        return Reply.download(name, Export.mediaType(name), template.table().asFile(name));
    }
}
