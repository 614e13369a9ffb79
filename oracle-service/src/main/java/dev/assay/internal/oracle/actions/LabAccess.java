package dev.assay.internal.oracle.actions;

import dev.assay.internal.oracle.store.OracleStore;
import dev.assay.internal.service.Refusal;
import dev.assay.internal.service.auth.Caller;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;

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
        return labs.worklists().stream().filter(caller::sees).toList();
    }

    /** Those that a campaign can name. */
    public List<String> setUp() {
        return labs.names().stream().filter(caller::sees).toList();
    }

    public List<String> answerable() {
        return labs.worklists().stream().filter(caller::answersFor).toList();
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

    /** Those of a campaign's labs that the caller sees. There are none while no order has arrived. */
    public List<String> seenOf(String id) {
        return labsOf(id).stream().filter(caller::sees).toList();
    }

    public String toAnswerCampaign(String id) {
        if (labsOf(id).stream().noneMatch(caller::answersFor)) {
            throw Refusal.notFound("The oracle has no orders of a campaign '" + id + "'.");
        }
        return id;
    }

    private List<String> labsOf(String campaignId) {
        return store.query(tables -> tables.orders().labsOf(campaignId));
    }
}
