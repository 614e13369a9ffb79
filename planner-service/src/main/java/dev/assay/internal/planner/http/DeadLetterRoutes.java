package dev.assay.internal.planner.http;

import dev.assay.internal.contract.http.DeadLetter;
import dev.assay.internal.contract.http.Page;
import dev.assay.internal.contract.routes.DeadLetterApi;
import dev.assay.internal.messaging.DeadLetters;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves {@link DeadLetterApi}. */
@RolesAllowed(Roles.COORDINATOR)
public class DeadLetterRoutes implements DeadLetterApi {
    private final DeadLetters letters;

    DeadLetterRoutes(DeadLetters letters) {
        this.letters = letters;
    }

    @Override
    public Page<DeadLetter> list(int limit) {
        return new Page<>(letters.latest(Page.limit(limit)), null);
    }

    @Override
    public void replay(String id) {
        Matcher place = Pattern.compile("(\\d{1,6})-(\\d{1,18})").matcher(id);
        if (!place.matches() || !letters.replay(Integer.parseInt(place.group(1)), Long.parseLong(place.group(2)))) {
            throw Refusal.notFound("There is no dead letter '" + id + "'. List them to see their ids.");
        }
    }
}
