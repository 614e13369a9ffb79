package dev.assay.internal.planner.store;

import com.fasterxml.jackson.core.type.TypeReference;
import com.fasterxml.jackson.databind.JsonNode;
import dev.assay.internal.contract.json.Json;
import dev.assay.internal.contract.programme.Listing;
import dev.assay.internal.contract.programme.ProgrammeEvent;
import dev.assay.internal.formats.text.Input;
import dev.assay.internal.model.options.Settings;
import dev.assay.internal.planner.rules.register.ProgrammeRecord;
import dev.assay.internal.planner.rules.register.Roster;
import dev.assay.internal.planner.rules.register.Uptake;
import dev.assay.internal.service.Refusal;
import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.PreparedBatch;

/** Standing programmes, with their files and registers. Whoever changes one takes the lock of {@link Decisions} first. */
public record Programmes(Handle sql) {
    private static final String RULES = "rules";

    public List<String> names() {
        return sql.select("SELECT name FROM programmes ORDER BY name")
                .mapTo(String.class)
                .list();
    }

    /** Says whether neither the name nor the id was taken. */
    public boolean insert(String name, String id) {
        return sql.execute("INSERT INTO programmes VALUES (?, ?, '{}') ON CONFLICT DO NOTHING", name, id) > 0;
    }

    public Optional<Settings> options(String name) {
        return sql.select("SELECT options FROM programmes WHERE name = ?", name)
                .mapTo(String.class)
                .findOne()
                .map(json -> new Settings(Json.texts(json)));
    }

    public void saveOptions(String name, Settings options, LocalDate day, String by) {
        if (sql.execute(
                        "UPDATE programmes SET options = ? WHERE name = ? AND options <> ?",
                        Json.write(options.texts()),
                        name,
                        Json.write(options.texts()))
                > 0) {
            append(
                    name,
                    List.of(new Uptake.Entry(
                            new Listing(
                                    RULES,
                                    "",
                                    options.texts().entrySet().stream()
                                            .collect(Collectors.toMap(
                                                    Map.Entry::getKey, option -> List.of(option.getValue())))),
                            true)),
                    day,
                    by,
                    "");
        }
    }

    public ProgrammeRecord get(String name) {
        Settings options = options(name)
                .orElseThrow(() -> Refusal.notFound(
                        "There is no programme '" + name + "'. List the programmes to see their names."));
        RunRecords runs = new RunRecords(sql, name);
        return new ProgrammeRecord(
                name,
                sql.select("SELECT record FROM programmes WHERE name = ?", name)
                        .mapTo(String.class)
                        .one(),
                options,
                files(name, false),
                changes(name, false),
                sql.select("SELECT digest, pseudonym FROM erased WHERE programme = ?", name)
                        .map((row, context) -> Map.entry(row.getString(1), row.getString(2)))
                        .collectToMap(Map.Entry::getKey, Map.Entry::getValue),
                new Campaigns(sql).ofProgramme(name),
                new Transplants(sql).ofProgramme(name),
                runs.decided(),
                runs.results().entrySet().stream()
                        .filter(result -> !result.getValue())
                        .map(Map.Entry::getKey)
                        .collect(Collectors.toSet()));
    }

    /** Each change of the options, oldest first. */
    public List<ProgrammeEvent> ruleChanges(String name) {
        return changes(name, true).events(Listing.title(RULES, "")).stream()
                .map(event ->
                        new ProgrammeEvent(event.day(), event.recordedAt(), RULES, "", event.details(), event.by()))
                .toList();
    }

    private Roster changes(String name, boolean ofRules) {
        return new Roster(sql.select(
                        "SELECT * FROM register WHERE programme = ? AND (side = ?) = ? ORDER BY serial",
                        name,
                        RULES,
                        ofRules)
                .map((row, context) -> new Roster.Change(
                        row.getLong("serial"),
                        new Listing(
                                row.getString("side"),
                                row.getString("name"),
                                Json.MAPPER.convertValue(
                                        Json.read(row.getString("cells"), JsonNode.class),
                                        new TypeReference<Map<String, List<String>>>() {})),
                        row.getBoolean("listed"),
                        row.getObject("day", LocalDate.class),
                        row.getString("done_by"),
                        row.getString("reason"),
                        row.getTimestamp("done_at").toInstant()))
                .list());
    }

    public void append(String name, List<Uptake.Entry> entries, LocalDate day, String by, String reason) {
        try (PreparedBatch batch = sql.prepareBatch(
                "INSERT INTO register (programme, side, name, cells, listed, day, done_by, reason) VALUES (?, ?, ?, ?, ?, ?, ?, ?)")) {
            entries.forEach(entry -> batch.add(
                    name,
                    entry.listing().side(),
                    entry.listing().name(),
                    Json.write(entry.listing().cells()),
                    entry.listed(),
                    day,
                    by,
                    reason));
            batch.execute();
        }
    }

    /** The tables, or else the sheets of known results that wait for the next run. */
    public List<Input> files(String name, boolean known) {
        return sql.select(
                        "SELECT name, content FROM programme_files WHERE programme = ? AND known = ? ORDER BY name",
                        name,
                        known)
                .map((row, context) -> Input.of(row.getString(1), row.getBytes(2)))
                .list();
    }

    /** In place of one with its name. */
    public void saveFile(String name, boolean known, Input file) {
        sql.execute(
                "INSERT INTO programme_files VALUES (?, ?, ?, ?) ON CONFLICT (programme, known, name) DO UPDATE SET content = excluded.content",
                name,
                known,
                file.name(),
                file.bytes());
    }

    public void dropKnown(String name) {
        sql.execute("DELETE FROM programme_files WHERE programme = ? AND known", name);
    }

    /** Of a campaign, or of a preview. */
    public Optional<String> nameOf(String id) {
        return sql.select("""
    SELECT programme_name FROM campaigns WHERE id IN (?, (SELECT campaign_id FROM previews WHERE id = ?)) AND programme_name IS NOT NULL
    UNION SELECT programme_name FROM previews WHERE id = ? AND programme_name IS NOT NULL""", id, id, id).mapTo(String.class).findFirst();
    }

    /** Once its runs are gone. */
    public void delete(String name) {
        sql.execute("DELETE FROM programmes WHERE name = ?", name);
        new Decisions(sql).eraseUnused();
    }
}
