package dev.assay.internal.oracle.http;

import dev.assay.internal.contract.events.AnswersRecorded;
import dev.assay.internal.contract.events.CampaignDeleted;
import dev.assay.internal.contract.events.OrdersCancelled;
import dev.assay.internal.contract.events.OrdersPlaced;
import dev.assay.internal.contract.http.GivenAnswer;
import dev.assay.internal.contract.record.Delivery;
import dev.assay.internal.contract.record.Enrolment;
import dev.assay.internal.contract.record.Forgetting;
import dev.assay.internal.contract.record.LogChanges;
import dev.assay.internal.contract.routes.RecordApi;
import dev.assay.internal.model.InvalidInputException;
import dev.assay.internal.oracle.actions.AnswerRecorder;
import dev.assay.internal.oracle.actions.OrderIntake;
import dev.assay.internal.oracle.actions.ResultRecord;
import dev.assay.internal.oracle.rules.Statement;
import dev.assay.internal.service.auth.Roles;
import jakarta.annotation.security.RolesAllowed;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Only the planner calls these. */
@RolesAllowed(Roles.SERVICE)
public class RecordRoutes implements RecordApi {
    private final ResultRecord record;
    private final OrderIntake intake;
    private final AnswerRecorder answers;

    RecordRoutes(ResultRecord record, OrderIntake intake, AnswerRecorder answers) {
        this.record = record;
        this.intake = intake;
        this.answers = answers;
    }

    @Override
    public void enrol(Enrolment enrolment) {
        requireCampaign(enrolment.campaignId());
        record.enrol(enrolment);
    }

    @Override
    public List<AnswersRecorded.Answer> rehearse(Enrolment enrolment) {
        requireCampaign(enrolment.campaignId());
        return record.rehearse(enrolment);
    }

    @Override
    public List<AnswersRecorded> log(String campaignId, long place) {
        return record.after(campaignId, place);
    }

    @Override
    public LogChanges changes(long mark, long quietMillis) {
        return record.changes(mark, Duration.ofMillis(quietMillis));
    }

    @Override
    public Delivery place(OrdersPlaced orders) {
        requireCampaign(orders.campaignId());
        return intake.deliver(orders);
    }

    @Override
    public void cancel(OrdersCancelled orders) {
        requireCampaign(orders.campaignId());
        intake.take(orders);
    }

    @Override
    public void erase(CampaignDeleted deletion) {
        requireCampaign(deletion.campaignId());
        intake.take(deletion);
    }

    @Override
    public void forget(Forgetting person) {
        requireCampaign(person.campaignId());
        record.forget(person);
    }

    @Override
    public void correct(String campaignId, String by, GivenAnswer correction) {
        answers.record(List.of(Statement.of(campaignId, correction)), by);
    }

    @Override
    public void widen(String campaignId, long score) {
        record.widen(campaignId, score);
    }

    private static void requireCampaign(@Nullable String id) {
        if (id == null) {
            throw new InvalidInputException("The body names no campaign.");
        }
    }
}
