package dev.assay.internal.planner.store;

import dev.assay.internal.contract.json.Json;
import dev.assay.internal.planner.rules.Draft;
import java.util.Map;
import java.util.Optional;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.mapper.reflect.ConstructorMapper;

/** Forms for new campaigns, with their files. Each is kept for a day after its last change. */
public record Drafts(Handle sql) {
    private static final int MOST_OF_ONE_OWNER = 20;

    public void insert(String id, String owner) {
        sql.execute("INSERT INTO drafts (id, owner, fields) VALUES (?, ?, '{}')", id, owner);
        sql.execute(
                "DELETE FROM drafts WHERE id IN (SELECT id FROM drafts WHERE owner = ? ORDER BY changed_at DESC OFFSET ?)",
                owner,
                MOST_OF_ONE_OWNER);
    }

    public Optional<Draft> find(String id, String owner) {
        return sql.select("SELECT * FROM drafts WHERE id = ? AND owner = ?", id, owner)
                .map((row, context) -> new Draft(
                        id,
                        Json.texts(row.getString("fields")),
                        sql.select("SELECT serial, use, name FROM draft_files WHERE draft_id = ? ORDER BY serial", id)
                                .map(ConstructorMapper.of(Draft.File.class))
                                .list(),
                        row.getString("campaign_id")))
                .findOne();
    }

    /** Also locks it. Says whether it could still be changed. */
    public boolean save(String id, String owner, Map<String, String> fields) {
        return sql.execute(
                        "UPDATE drafts SET fields = ?, changed_at = now() WHERE id = ? AND owner = ? AND campaign_id IS NULL",
                        Json.write(fields),
                        id,
                        owner)
                > 0;
    }

    public Optional<byte[]> content(Draft.File file) {
        return sql.select("SELECT content FROM draft_files WHERE serial = ?", file.serial())
                .mapTo(byte[].class)
                .findOne();
    }

    public void addFile(String id, Draft.Use use, String name, byte[] content) {
        sql.execute(
                "INSERT INTO draft_files (draft_id, use, name, content) VALUES (?, ?, ?, ?)",
                id,
                use.name(),
                name,
                content);
    }

    public void removeFile(String id, long serial) {
        sql.execute("DELETE FROM draft_files WHERE draft_id = ? AND serial = ?", id, serial);
    }

    /** No copy of the files may outlast the campaign's deletion. */
    public void markStarted(String id, String campaignId) {
        sql.execute("UPDATE drafts SET campaign_id = ?, fields = '{}' WHERE id = ?", campaignId, id);
        sql.execute("DELETE FROM draft_files WHERE draft_id = ?", id);
    }

    public void expire() {
        sql.execute("DELETE FROM drafts WHERE changed_at < now() - interval '1 day'");
    }
}
