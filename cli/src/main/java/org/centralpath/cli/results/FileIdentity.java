package org.centralpath.cli.results;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;

/** Tells files apart, whatever the spelling of their paths, and whether or not they exist yet. */
public final class FileIdentity {
    /** Linux's own limit. A longer chain of symbolic links is taken for a loop. */
    private static final int MOST_LINKS = 40;

    private FileIdentity() {}

    /**
     * A key that is equal for two paths to one file. A write does not replace a device or a pipe, so those go by their
     * spelling: standard input and output may well be the same terminal.
     */
    static Object of(Path path) {
        Path location = location(path);
        try {
            BasicFileAttributes file =
                    Files.readAttributes(Files.exists(path) ? path : location, BasicFileAttributes.class);
            return file.isOther()
                    ? path.toAbsolutePath().normalize()
                    : Objects.requireNonNullElse(file.fileKey(), location);
        } catch (IOException absent) {
            return location;
        }
    }

    /** Where a file is, or would be made, with every symbolic link followed, even one that dangles. */
    public static Path location(Path path) {
        return location(path.toAbsolutePath(), new AtomicInteger(MOST_LINKS));
    }

    private static Path location(Path path, AtomicInteger linksLeft) {
        try {
            if (Files.exists(path)) {
                return path.toRealPath();
            }
            Path parent = path.getParent();
            if (parent == null) {
                return path;
            }
            Path entry = location(parent, linksLeft).resolve(path.getFileName()).normalize();
            return Files.isSymbolicLink(entry) && linksLeft.getAndDecrement() > 0
                    ? location(entry.resolveSibling(Files.readSymbolicLink(entry)), linksLeft)
                    : entry;
        } catch (IOException unreachable) {
            // The read or the write will fail too, and name the cause.
            return path.normalize();
        }
    }
}
