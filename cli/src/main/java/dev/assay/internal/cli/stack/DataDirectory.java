package dev.assay.internal.cli.stack;

import com.sun.security.auth.module.UnixSystem;
import dev.assay.internal.cli.support.Failure;
import dev.assay.internal.model.InvalidInputException;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileAttribute;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.Set;

/** A stack's directory: for one stack at a time, and closed to every other user. */
final class DataDirectory implements Closeable {
    static final FileAttribute<Set<PosixFilePermission>> PRIVATE_FOLDER =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------"));
    static final FileAttribute<Set<PosixFilePermission>> PRIVATE_FILE =
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rw-------"));

    static final String TOKEN = "token";
    static final String ADDRESS = "address";
    static final String BROKER_ACCESS = "kafka.properties";
    static final String DATABASE_ACCESS = "pg_service.conf";
    private static final String LOCK = "stack.lock";
    private static final int STICKY = 0x200;

    private final Path path;
    private final FileChannel lock;

    private DataDirectory(Path path, FileChannel lock) {
        this.path = path;
        this.lock = lock;
    }

    static DataDirectory claim(Path path) {
        try {
            Files.createDirectories(path);
            requireOwn(path);
            FileChannel lock = FileChannel.open(
                    path.resolve(LOCK), Set.of(StandardOpenOption.CREATE, StandardOpenOption.WRITE), PRIVATE_FILE);
            if (lock.tryLock() == null) {
                lock.close();
                throw new InvalidInputException(
                        "another stack is using " + path + ". Stop it, or choose another --data-dir.");
            }
            DataDirectory directory = new DataDirectory(path, lock);
            directory.makePrivate();
            directory.forgetLastStart();
            return directory;
        } catch (IOException e) {
            throw new InvalidInputException(
                    "the data directory " + path + " cannot be written to. Choose another --data-dir.", e);
        }
    }

    /** To close a folder such as /tmp would break the machine, and another user's would stay open to that user. */
    private static void requireOwn(Path path) throws IOException {
        if (((int) Files.getAttribute(path, "unix:mode") & STICKY) != 0 || !isOwn(path)) {
            throw new InvalidInputException(
                    "the data directory " + path + " is shared, or is another user's, so it cannot be made private."
                            + " Give --data-dir a folder of your own.");
        }
    }

    /** Where there is a /proc, it also knows a user who has no account, as in a container. */
    static boolean isOwn(Path path) throws IOException {
        Path self = Path.of("/proc/self");
        return owner(path) == (Files.exists(self) ? owner(self) : (int) new UnixSystem().getUid());
    }

    private static int owner(Path path) throws IOException {
        return (int) Files.getAttribute(path, "unix:uid");
    }

    /** Whatever else its owner keeps here is left as it is. */
    private void makePrivate() throws IOException {
        closeToOthers(path);
        if (!PRIVATE_FOLDER.value().containsAll(Files.getPosixFilePermissions(path))) {
            throw new InvalidInputException(
                    "the file system of " + path + " cannot keep it from other users. Choose another --data-dir.");
        }
        for (String part : List.of(LOCK, TOKEN, "broker", "database", "planner", "oracle", "rounding")) {
            Files.walkFileTree(path.resolve(part), new SimpleFileVisitor<>() {
                @Override
                public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes)
                        throws IOException {
                    return visitFile(folder, attributes);
                }

                @Override
                public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                    try {
                        if (!attributes.isSymbolicLink()) {
                            closeToOthers(file);
                        }
                        return FileVisitResult.CONTINUE;
                    } catch (IOException e) {
                        return visitFileFailed(file, e);
                    }
                }

                /** A part may not exist yet, and the processes of a stack that was just killed still remove files. */
                @Override
                public FileVisitResult visitFileFailed(Path file, IOException failure) throws IOException {
                    return failure instanceof NoSuchFileException
                            ? FileVisitResult.CONTINUE
                            : super.visitFileFailed(file, failure);
                }
            });
        }
    }

    private static void closeToOthers(Path file) throws IOException {
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(file);
        if (permissions.retainAll(PRIVATE_FOLDER.value())) {
            Files.setPosixFilePermissions(file, permissions);
        }
    }

    Path path() {
        return path;
    }

    /** It is made once, so that scripts and sessions outlast a restart. */
    String token() {
        try {
            if (Files.notExists(path.resolve(TOKEN))) {
                write(TOKEN, Secrets.fresh() + "\n");
            }
            return Files.readString(path.resolve(TOKEN)).strip();
        } catch (IOException e) {
            throw new Failure("cannot read " + path.resolve(TOKEN) + ": " + e.getMessage(), e);
        }
    }

    /** Nobody sees half of it. */
    void write(String name, String content) {
        try {
            Path draft = Files.createTempFile(path, name, ".part", PRIVATE_FILE);
            Files.writeString(draft, content, StandardOpenOption.SYNC);
            Files.move(draft, path.resolve(name), StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new Failure("cannot write " + path.resolve(name) + ": " + e.getMessage(), e);
        }
    }

    /** These name ports, which anybody may take once the stack has let go of them. */
    private void forgetLastStart() throws IOException {
        for (String name : List.of(ADDRESS, BROKER_ACCESS, DATABASE_ACCESS)) {
            Files.deleteIfExists(path.resolve(name));
        }
    }

    @Override
    public void close() throws IOException {
        try (lock) {
            forgetLastStart();
        }
    }
}
