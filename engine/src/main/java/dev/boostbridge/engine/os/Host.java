package dev.boostbridge.engine.os;

import static java.util.Objects.requireNonNullElse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.nio.file.attribute.UserPrincipal;
import java.util.Map;
import java.util.Optional;

/** What the bridge needs to know of the system that it runs on. */
public final class Host {
    private static final String SYSTEM = System.getProperty("os.name", "");
    public static final boolean WINDOWS = SYSTEM.startsWith("Windows");
    public static final boolean MAC = SYSTEM.startsWith("Mac");

    private Host() {}

    public static int cores() {
        return Runtime.getRuntime().availableProcessors();
    }

    /** As in git, root also owns the files of the user who has called sudo. */
    public static boolean isUsersOwn(Path file) {
        try {
            UserPrincipal owner = Files.getOwner(file);
            Path self = Path.of("/proc/self/");
            return WINDOWS
                    || (Files.exists(self)
                            ? owner.equals(Files.getOwner(self))
                            : owner.getName().equals(System.getProperty("user.name")))
                    || ("root".equals(System.getProperty("user.name"))
                            && owner.getName().equals(System.getenv("SUDO_USER")));
        } catch (IOException e) {
            return false;
        }
    }

    /** The command's launcher gives the JVM a locale in which it can spell every file. This puts the user's back. */
    public static void restoreLocale(Map<String, String> environment) {
        String users = System.getProperty("boost-test.LC_ALL");
        if (users != null && users.isEmpty()) {
            environment.remove("LC_ALL");
        } else if (users != null) {
            environment.put("LC_ALL", users);
        }
    }

    /** Whether this JVM can reach a file of this name. In the POSIX locale it knows only ASCII. */
    public static boolean canSpell(String file) {
        try {
            return file.indexOf('\uFFFD') < 0 && Path.of(file).getNameCount() >= 0;
        } catch (InvalidPathException e) {
            return false;
        }
    }

    public static Optional<Path> findProgram(String name) {
        for (String directory : requireNonNullElse(System.getenv("PATH"), "").split(File.pathSeparator, -1)) {
            File program = new File(directory, WINDOWS && !name.contains(".") ? name + ".exe" : name);
            if (!directory.isEmpty() && program.isFile() && program.canExecute()) {
                return Optional.of(program.toPath());
            }
        }
        return Optional.empty();
    }
}
