package dev.assay.internal.cli.stack;

import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.Callable;

/** For the broker's and the database's process: starts it alone in its directory, for as long as its parent lives. */
final class ChildStartup {

    private ChildStartup() {}

    /** Waits until any predecessor has shut down, and arranges for this process to exit with its parent. */
    private static void begin() throws IOException {
        new Thread(ChildStartup::exitAtEndOfInput, "parent-watch").start();
        DirectoryLock.acquire();
    }

    private static void exitAtEndOfInput() {
        try {
            System.in.transferTo(OutputStream.nullOutputStream());
        } catch (IOException e) {
            System.err.println("Standard input broke: " + e);
        }
        System.exit(0);
    }

    /** Runs a start-up, and makes sure that its failure ends the process. */
    static void start(Callable<?> startup) {
        try {
            begin();
            startup.call();
        } catch (Exception | LinkageError e) {
            System.err.println("Could not start: " + e + (e.getCause() == null ? "" : ", because of " + e.getCause()));
            System.exit(1);
        }
    }
}
