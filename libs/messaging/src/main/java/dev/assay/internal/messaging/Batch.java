package dev.assay.internal.messaging;

import java.lang.reflect.Array;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.jdbi.v3.core.statement.UnableToExecuteStatementException;
import org.jspecify.annotations.Nullable;

/**
 * The statements of a round, which every campaign repeats. Writes of a transaction wait here, and go to the database together with
 * its next read, or with its commit. They keep their order, so a transaction sees no difference but for when a failure shows.
 * Arguments are what JDBC takes, arrays included, and go by position.
 *
 * <p>Jdbi's batches repeat one statement, and cannot join different ones or read rows. With each of these sent through Jdbi instead,
 * waves of 100 small campaigns got 1,040 answers a second in place of 1,340. Whatever is not part of a round uses Jdbi.
 */
public final class Batch {
    /** Reads the row that the results are at. */
    public interface RowReader<T> {
        T read(ResultSet row) throws SQLException;
    }

    private record Waiting(String statement, @Nullable Object[] arguments, RowReader<?> reader) {}

    /** More rows than this go at once, which keeps each trip short and frees their memory. */
    private static final int MANY_ROWS = 500;

    private static final int MOST_WAITING = 16;

    private static final ThreadLocal<@Nullable Batch> OPEN = new ThreadLocal<>();

    private final Connection connection;
    private final List<Waiting> waiting = new ArrayList<>();

    private Batch(Handle sql) {
        connection = sql.getConnection();
    }

    /** Does the work in a transaction. Its last writes go with the commit, which the database skips if one of them fails. */
    static <T> T inTransaction(Handle sql, Supplier<T> work) {
        return sql.inTransaction(unused -> during(sql, () -> {
            T result = work.get();
            write(sql, "COMMIT");
            return result;
        }));
    }

    /** Lets statements wait during the work, and sends the last of them after it. */
    static <T> T during(Handle sql, Supplier<T> work) {
        Batch outer = OPEN.get();
        Batch batch = new Batch(sql);
        OPEN.set(batch);
        try {
            T result = work.get();
            batch.send();
            return result;
        } finally {
            OPEN.set(outer);
        }
    }

    /** Must come before any other statement on this connection. */
    static void catchUp(Connection connection) {
        of(connection).ifPresent(Batch::send);
    }

    private static Optional<Batch> of(Connection connection) {
        return Optional.ofNullable(OPEN.get()).filter(batch -> batch.connection.equals(connection));
    }

    /** Outside {@link #during}, it goes at once. */
    public static void write(Handle sql, String statement, @Nullable Object... arguments) {
        writeReturning(sql, row -> true, statement, arguments);
    }

    /** The reader gets each row that comes back, by the time of the commit. */
    static void writeReturning(Handle sql, RowReader<?> reader, String statement, @Nullable Object... arguments) {
        Optional<Batch> open = of(sql.getConnection());
        Batch batch = open.orElseGet(() -> new Batch(sql));
        batch.waiting.add(new Waiting(statement, arguments, reader));
        if (open.isEmpty()
                || batch.waiting.size() == MOST_WAITING
                || Arrays.stream(arguments).anyMatch(Batch::isManyRows)) {
            batch.send();
        }
    }

    private static boolean isManyRows(@Nullable Object argument) {
        return argument instanceof Object[] column && column.length > MANY_ROWS;
    }

    public static <T> List<T> read(Handle sql, RowReader<T> reader, String statement, @Nullable Object... arguments) {
        return readSoon(sql, reader, statement, arguments).get();
    }

    /** A read that takes its place in the order now, and goes with the next one, or when its rows are asked for. */
    public static <T> Supplier<List<T>> readSoon(
            Handle sql, RowReader<T> reader, String statement, @Nullable Object... arguments) {
        List<T> rows = new ArrayList<>();
        writeReturning(sql, row -> rows.add(reader.read(row)), statement, arguments);
        return () -> {
            catchUp(sql.getConnection());
            return rows;
        };
    }

    /** One value of each row, as an array. SQL's {@code unnest} makes rows of such arrays again. */
    @SuppressWarnings("unchecked") // The array is made of that very type.
    public static <T, V> V[] column(Collection<T> rows, Class<V> type, Function<T, @Nullable V> value) {
        return rows.stream().map(value).toArray(size -> (V[]) Array.newInstance(type, size));
    }

    private void send() {
        if (waiting.isEmpty()) {
            return;
        }
        List<Waiting> all = List.copyOf(waiting);
        waiting.clear();
        try (PreparedStatement statement =
                connection.prepareStatement(all.stream().map(Waiting::statement).collect(Collectors.joining(";")))) {
            int position = 0;
            for (Waiting each : all) {
                for (Object argument : each.arguments()) {
                    statement.setObject(++position, argument);
                }
            }
            statement.execute();
            for (Waiting each : all) {
                try (ResultSet rows = statement.getResultSet()) {
                    while (rows != null && rows.next()) {
                        each.reader().read(rows);
                    }
                }
                statement.getMoreResults();
            }
        } catch (SQLException e) {
            throw new UnableToExecuteStatementException(e, null);
        }
    }
}
