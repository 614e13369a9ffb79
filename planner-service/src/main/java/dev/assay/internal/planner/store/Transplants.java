package dev.assay.internal.planner.store;

import dev.assay.internal.planner.rules.Transplant;
import java.util.List;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** The table {@code transplants}. */
public record Transplants(Handle sql) {
    public List<Transplant> ofCampaign(String id) {
        return where("id = ?", id);
    }

    public List<Transplant> ofProgramme(String name) {
        return where("programme_name = ?", name);
    }

    private List<Transplant> where(String condition, String value) {
        return sql.select(
                        "SELECT t.* FROM transplants t JOIN campaigns ON id = campaign_id WHERE " + condition
                                + " ORDER BY done_at",
                        value)
                .map(ConstructorMapper.of(Transplant.class))
                .list();
    }

    /** A donor's first has its day corrected. */
    public void save(Transplant done) {
        sql.createUpdate("""
    INSERT INTO transplants (campaign_id, donor, item_id, recipient, partner, next_donor, day, done_by)
    VALUES (:campaignId, :donor, :itemId, :recipient, :partner, :nextDonor, :day, :doneBy)
    ON CONFLICT (campaign_id, donor) DO UPDATE SET day = excluded.day""").bindMethods(done).execute();
    }

    public void delete(Transplant done) {
        sql.execute("DELETE FROM transplants WHERE campaign_id = ? AND donor = ?", done.campaignId(), done.donor());
    }
}
