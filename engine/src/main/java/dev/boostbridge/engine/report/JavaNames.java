package dev.boostbridge.engine.report;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.StringJoiner;
import javax.lang.model.SourceVersion;

/** The names of the Java classes that stand for binaries and suites. */
public final class JavaNames {
    /** Surefire reports only on classes, so the plugin writes an empty one here for each binary. */
    public static final String MARKER_PACKAGE = "boosttest";

    public static final String STUB_PACKAGE = "booststubs";
    private static final String MIRROR_PACKAGE = "boostmirrors";

    private JavaNames() {}

    public static String marker(Binary binary, Settings settings) {
        return markerPackage(settings) + "." + binary.id();
    }

    /** Each shard has a package of its own, so that the reports of all shards can share a folder. */
    public static String markerPackage(Settings settings) {
        return MARKER_PACKAGE
                + settings.shard()
                        .map(shard -> ".shard_" + shard.index() + "_of_" + shard.count())
                        .orElse("");
    }

    /** The name that a part's class has in a run that is not divided. */
    public static String undivided(String marker) {
        return marker.replaceFirst("^" + MARKER_PACKAGE + "\\.shard_\\d+_of_\\d+(?=\\.)", MARKER_PACKAGE);
    }

    /** For a further execution of Surefire, whose reports share a folder with those of the first. */
    public static String markerPackage(Settings settings, String execution) {
        return markerPackage(settings) + "." + identifier(execution.replace('-', '_'), true);
    }

    /** The stub that holds the cases of a suite. */
    public static String stub(Binary binary, Unit suite) {
        String name = suite.isMaster() ? "MasterSuite" : suite.path().replace('/', '_');
        boolean isPlain =
                suite.isMaster() || (suite.path().matches("[A-Z][A-Za-z0-9/]*") && !name.equals("MasterSuite"));
        return STUB_PACKAGE + "." + identifier(binary.id(), true) + "." + identifier(name, isPlain);
    }

    public static String stubMethod(Unit unit) {
        return method(unit.name());
    }

    /** The class that mirrors a file. Its package spells the file's folders, if those are the module's. */
    public static String mirror(Path module, Path file) {
        StringJoiner name = new StringJoiner(".").add(MIRROR_PACKAGE);
        Path folder = requireNonNull(file.getParent());
        if (!folder.startsWith(module)) {
            name.add(identifier(
                    String.valueOf(folder.getFileName()) + "_"
                            + Integer.toHexString(folder.toString().hashCode()),
                    true));
        } else if (!folder.equals(module)) {
            module.relativize(folder).forEach(part -> name.add(identifier(part.toString(), true)));
        }
        return name.add(identifier(String.valueOf(file.getFileName()).replaceFirst("\\.(?=\\w+$)", "_"), true))
                .toString();
    }

    public static String method(String name) {
        return identifier(name, !name.matches("wait|notify(All)?|getClass|toString|hashCode|clone|finalize"));
    }

    /** A name that had to change gets a hash, which keeps it apart from others. */
    private static String identifier(String name, boolean mayStay) {
        String word = name.replaceAll("\\W+", "_").replaceFirst("^(?=\\d)", "_");
        if (mayStay && word.equals(name) && name.length() <= 100 && SourceVersion.isName(name)) {
            return name;
        }
        return word.substring(0, Math.min(100, word.length())) + "_" + Integer.toHexString(name.hashCode());
    }
}
