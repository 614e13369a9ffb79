package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Optional;

/** Which labs the caller may see and answer for. To a lab's people, other labs and their campaigns do not exist. */
@ApplicationScoped
public class LabAccess {
    private final Labs labs;
    private final Caller caller;
    private final OracleStore store;

    LabAccess(Labs labs, Caller caller, OracleStore store) {
        this.labs = labs;
        this.caller = caller;
        this.store = store;
    }

    public List<String> visible() {
        return labs.names().stream().filter(caller::sees).toList();
    }

    public List<String> answerable() {
        return labs.names().stream().filter(caller::answersFor).toList();
    }

    public String toSee(String lab) {
        return among(visible(), lab);
    }

    public String toAnswerFor(String lab) {
        return among(answerable(), lab);
    }

    private static String among(List<String> allowed, String lab) {
        if (!allowed.contains(lab)) {
            throw Refusal.notFound("There is no lab '" + lab + "'.");
        }
        return lab;
    }

    /** False also while no order has arrived. */
    public boolean seesCampaign(String id) {
        return labOf(id).filter(caller::sees).isPresent();
    }

    public String toAnswerCampaign(String id) {
        return labOf(id)
                .filter(caller::answersFor)
                .map(lab -> id)
                .orElseThrow(() -> Refusal.notFound("The oracle has no orders of a campaign '" + id + "'."));
    }

    private Optional<String> labOf(String campaignId) {
        return store.query(tables -> tables.orders().labOf(campaignId));
    }
}
