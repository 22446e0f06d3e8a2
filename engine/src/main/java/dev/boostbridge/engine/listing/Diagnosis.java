package dev.boostbridge.engine.listing;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.Ranks;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.executable.ExecutableFile;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Exit;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Windows;
import dev.boostbridge.engine.text.Excerpt;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Says why a binary cannot be started or listed, and what to do about it. */
public final class Diagnosis {
    private static final Pattern MISSING_LIBRARY = Pattern.compile(
            "(?:error while loading shared libraries:|Library not loaded:|import_dll Library) ([^:\\s]+)");
    private static final String AFTER_A_BAD_OPTION = "for detailed help on Boost.Test parameters";
    // Boost follows its complaint with a page of help, whose colours are spelt out by now.
    private static final Pattern HELP = Pattern.compile("(?s)\\n[^\\n]*(The program '|\\\\x1B\\[).*");

    private Diagnosis() {}

    /** What can be seen without starting it. */
    static Optional<String> beforeStart(Binary binary, Settings settings) {
        Wording wording = settings.wording();
        Path file = binary.executable();
        Launch launch = binary.launch();
        if (!Files.isRegularFile(file)) {
            return Optional.of("there is no such file. Build it" + wording.either(" before the test phase", "")
                    + ", or correct its " + wording.either("<path>", "path"));
        }
        if (!Files.isDirectory(launch.workingDirectory())) {
            return Optional.of("its working directory " + launch.workingDirectory() + " does not exist. "
                    + (settings.get(Setting.NO_BUILD)
                            ? "Hand that folder over with the build, or check out the sources that have it"
                            : "Create it, or correct " + wording.key("workingDirectory")
                                    + " or its CTest entry's WORKING_DIRECTORY"));
        }
        if (!launch.wrapper().isEmpty()) {
            if (Ranks.areStartedBy(launch.wrapper()) && launch.wrapper().contains(":")) {
                return Optional.of(
                        "its wrapper starts several programs as one MPI job, whose ranks cannot be told apart. Put that command into a script, and name the script in "
                                + wording.key("wrapper"));
            }
            String program = launch.wrapper().get(0);
            boolean found = Host.findProgram(program, launch.workingDirectory(), launch.environment())
                            .isPresent()
                    || Files.isRegularFile(launch.workingDirectory().resolve(program));
            return found
                    ? Optional.empty()
                    : Optional.of("its wrapper " + program + " was not found. Install it, or correct "
                            + wording.key("wrapper"));
        }
        return Files.isExecutable(file)
                ? Optional.empty()
                : Optional.of("the file is not executable. Run chmod +x on it");
    }

    /** Asked only after a failed start, since the system may have an emulator registered for such files. */
    static Optional<String> foreign(Binary binary, Wording wording) {
        return ExecutableFile.read(binary.executable())
                .filter(file -> file.isForeign() && binary.launch().wrapper().isEmpty())
                .map(file -> "it is built for another architecture or system (" + file + "). Give it a "
                        + wording.key("wrapper") + ", such as wine or qemu");
    }

    /**
     * Why the file cannot run here. This is also asked after a hang, since Windows may wait in a dialog that names a
     * missing DLL.
     */
    static Optional<String> unfit(Binary binary) {
        return Optional.of(Windows.starts(binary.executable()) ? Loader.missingDlls(binary) : Set.<String>of())
                .filter(names -> !names.isEmpty())
                .map(names -> "it needs " + String.join(" and ", names)
                        + ", which Windows does not find. Copy that beside it, or add its folder to PATH")
                .or(() -> tooOld(binary));
    }

    /**
     * Names a Boost that is too old. That ignores the request for a listing and runs its cases, so it may seem to hang.
     */
    public static Optional<String> tooOld(Binary binary) {
        return ExecutableMarks.oldVersion(binary.executable())
                .map(version -> "it is built with Boost " + version
                        + ", which is too old to list its tree and to write two logs. Build it with Boost "
                        + ExecutableMarks.OLDEST_BOOST + " or later");
    }

    static String afterListing(Binary binary, Exit exit, String output, Wording wording) {
        Matcher library = MISSING_LIBRARY.matcher(output);
        if (library.find()) {

            return "it needs the shared library " + library.group(1)
                    + ", which was not found. Install it, or add its folder to the library path in "
                    + wording.key("environment");
        }
        if (output.contains(AFTER_A_BAD_OPTION)) {
            return "Boost.Test refuses one of its options. Correct that, or put it after -- if it is the module's own"
                    + Excerpt.appended(HELP.matcher(output).replaceFirst(""));
        }
        // A program that has printed anything did start, so no DLL can be missing.
        Optional<String> unfit = foreign(binary, wording).or(() -> output.isBlank() ? unfit(binary) : tooOld(binary));
        if (unfit.isPresent()) {
            return unfit.get();
        }
        String advice = ExecutableMarks.isIn(binary.executable())
                        || binary.libraries().stream().anyMatch(ExecutableMarks::isIn)
                ? "Mend " + (binary.launch().wrapper().isEmpty() ? "" : "its wrapper, ")
                        + "its static initialisers, its init function or the arguments that it is given"
                : "It does not look like a Boost.Test executable: correct its " + wording.either("<path>", "path");
        return "asked for its tests, it " + exit.describe()
                + (exit.lastWords().isEmpty() ? " and listed none" : ": " + exit.lastWords()) + ". " + advice
                + Excerpt.appended(output);
    }
}
