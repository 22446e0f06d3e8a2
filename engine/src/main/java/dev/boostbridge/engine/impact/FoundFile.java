package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A file or folder as a walk has found it.
 *
 * @param stamp of a link that leads somewhere, that of its target too
 * @param link where it points; empty unless it is a link
 * @param isProduct whether it lies where the build leaves its files, and not among the project's own
 */
public record FoundFile(Path path, FileStamp stamp, String link, boolean isProduct) {
    private static final Pattern CODE = Pattern.compile("(?i)\\.(so(\\.\\d+)*|dylib|dll|exe)$");

    /** Nothing if it is not there. */
    public static Optional<FoundFile> at(Path path, boolean isProduct) {
        Optional<FileStamp> own = FileStamp.of(path, LinkOption.NOFOLLOW_LINKS);
        if (own.isEmpty()) {
            return Optional.empty();
        }
        FileStamp stamp = own.get();
        return Optional.of(
                stamp.kind() != FileStamp.Kind.LINK
                        ? new FoundFile(path, stamp, "", isProduct)
                        : new FoundFile(
                                path,
                                FileStamp.of(path)
                                        .map(target -> target.behind(stamp))
                                        .orElse(stamp),
                                Folders.real(path).toString(),
                                isProduct));
    }

    /** Its path. Two names that this JVM cannot spell may read alike, so those get a number too. */
    public String name() {
        String name = path.toString();
        return name.indexOf('\uFFFD') < 0 ? name : name + " (" + Integer.toHexString(path.hashCode()) + ")";
    }

    public boolean isFolder() {
        return stamp.kind() == FileStamp.Kind.FOLDER;
    }

    /** Whether its permissions or its name say that it can be started or loaded. */
    boolean looksLikeCode() {
        return stamp.kind() == FileStamp.Kind.FILE
                && ((stamp.permissions() & 0111) != 0
                        || CODE.matcher(path.toString()).find());
    }
}
