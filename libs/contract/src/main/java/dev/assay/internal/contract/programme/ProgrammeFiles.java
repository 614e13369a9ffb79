package dev.assay.internal.contract.programme;

import java.util.List;
import org.eclipse.microprofile.openapi.annotations.enums.SchemaType;
import org.eclipse.microprofile.openapi.annotations.media.Schema;
import org.jspecify.annotations.Nullable;

/**
 * Files for a programme, each as its user has it.
 *
 * @param files the lists of people, a table of antigens, and the WHO's files
 * @param known results from beforehand, which the next run takes in
 */
public record ProgrammeFiles(
        @Nullable List<NamedFile> files, @Nullable NamedFile known) {
    public static final ProgrammeFiles NONE = new ProgrammeFiles(null, null);

    /** In JSON the content is in Base64. */
    public record NamedFile(
            String name,

            @Schema(type = SchemaType.STRING, format = "byte")
            byte[] content) {}
}
