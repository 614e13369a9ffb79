package dev.assay.internal.cli.stack;

/** How to get into the embedded database. */
public record DatabaseAccess(int port, String password) {
    public static DatabaseAccess fresh() {
        return new DatabaseAccess(Ports.free(), Secrets.fresh());
    }

    public String jdbcUrl() {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres?user=postgres&password=" + password;
    }

    /** In the form that PostgreSQL's own tools read. */
    String serviceFile() {
        return "[assay]\nhost=127.0.0.1\nport=" + port + "\ndbname=postgres\nuser=postgres\npassword=" + password
                + "\n";
    }
}
