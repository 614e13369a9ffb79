package dev.assay.internal.oracle.store;

import org.jdbi.v3.core.Handle;

/** Which topic each Kafka lab's orders went to. */
public record LabTopics(Handle sql) {
    /** If the topic is a new one, the lab's open orders and its cancellations fall due again, under their old references. */
    public void use(String lab, String topicId) {
        sql.execute("INSERT INTO lab_topics VALUES (?, ?) ON CONFLICT DO NOTHING", lab, topicId);
        if (sql.execute("UPDATE lab_topics SET topic_id = ? WHERE lab = ? AND topic_id <> ?", topicId, lab, topicId)
                > 0) {
            sql.execute(
                    "UPDATE orders SET due_at = now() WHERE lab = ? AND state = 'open' AND tries > 0 AND due_at IS NULL",
                    lab);
            sql.execute("UPDATE errands SET due_at = now() WHERE lab = ? AND kind = 'cancel'", lab);
        }
    }
}
