package dev.assay.internal.messaging;

import java.sql.PreparedStatement;
import javax.sql.DataSource;
import org.jdbi.v3.core.Jdbi;
import org.jdbi.v3.core.statement.StatementContext;
import org.jdbi.v3.core.statement.StatementCustomizer;
import org.jdbi.v3.core.statement.StatementExceptions;

/** Opens a service's database. */
public final class Databases {
    private Databases() {}

    public static Jdbi open(DataSource source) {
        // The default message would put the statement's arguments, and so patients' data, into the log.
        return Jdbi.create(source)
                .addCustomizer(new StatementCustomizer() {
                    @Override
                    public void beforeExecution(PreparedStatement statement, StatementContext context) {
                        Batch.catchUp(context.getConnection());
                    }
                })
                .configure(
                        StatementExceptions.class,
                        exceptions -> exceptions.setMessageRendering(StatementExceptions.MessageRendering.NONE));
    }
}
