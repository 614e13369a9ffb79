package dev.assay.internal.oracle.http;

import dev.assay.internal.contract.http.LabCheck;
import dev.assay.internal.contract.routes.LabCheckApi;
import dev.assay.internal.oracle.actions.LabAccess;
import dev.assay.internal.oracle.actions.LabChecks;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.io.IOException;
import java.io.InputStream;

/** Serves {@link LabCheckApi}. */
@RolesAllowed({Roles.COORDINATOR, Roles.LAB})
public class LabCheckRoute implements LabCheckApi {
    private static final int LARGEST = 4 << 20;

    private final LabAccess access;
    private final LabChecks checks;

    LabCheckRoute(LabAccess access, LabChecks checks) {
        this.access = access;
        this.checks = checks;
    }

    @Override
    public LabCheck check(String name, InputStream content) throws IOException {
        byte[] sample = content.readNBytes(LARGEST + 1);
        if (sample.length > LARGEST) {
            throw new Refusal(413, "A sample has at most " + (LARGEST >> 20) + " MB.");
        }
        return checks.check(access.toAnswerFor(name), sample);
    }
}
