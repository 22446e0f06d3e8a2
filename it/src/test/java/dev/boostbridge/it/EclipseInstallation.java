package dev.boostbridge.it;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.os.Folders;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** An Eclipse with JDT, put together from the bundles that its makers publish for Maven. */
final class EclipseInstallation {
    private static final Path SOURCES = Path.of("src/eclipse").toAbsolutePath();
    private static final Path HOME = Path.of("target/eclipse").toAbsolutePath();
    private static final Path PLUGINS = HOME.resolve("plugins");
    private static final String UNWANTED =
            "(org\\.eclipse\\.equinox\\.p2|.*macosx|bc|animal|osgi\\.annotation|org\\.osgi\\.namespace|xmlgraphics|commons-).*";
    private static final String NOT_BUNDLES = "(batik|xml-apis|junit-4|hamcrest).*";

    private EclipseInstallation() {}

    /** Returns the command that starts it. */
    static List<String> assemble(Path jdk) throws IOException {
        Folders.delete(HOME);
        Programs.succeed(
                SOURCES,
                "mvn",
                "-B",
                "-q",
                UserProject.DEPENDENCY_PLUGIN + ":copy-dependencies",
                "-DoutputDirectory=" + PLUGINS);
        jars(UNWANTED).forEach(Folders::delete);
        wrap("org.apache.batik.css", "1.19.0", jars("(batik|xml-apis).*"));
        wrap("org.junit", "4.13.2", jars("(junit-4|hamcrest).*"));
        jars(NOT_BUNDLES).forEach(Folders::delete);
        dropInstaller(jars("org\\.eclipse\\.ui\\.ide-.*").get(0));
        addProbe(jdk);

        String bundles = jars("(?!org\\.eclipse\\.(osgi|equinox\\.launcher)-).*").stream()
                .map(jar -> "reference:file:" + jar
                        + (jar.toString().matches(".*(felix\\.scr|equinox\\.(common|event)|core\\.runtime)-.*")
                                ? "@2:start"
                                : ""))
                .collect(joining(","));
        Files.write(
                Files.createDirectories(HOME.resolve("configuration")).resolve("config.ini"),
                List.of(
                        "osgi.framework=file:" + jars("org\\.eclipse\\.osgi-.*").get(0),
                        "osgi.bundles=" + bundles,
                        "osgi.bundles.defaultStartLevel=4",
                        // The SVG library asks for a mediator of services, and works without one.
                        "org.osgi.framework.system.capabilities.extra=osgi.extender;osgi.extender=osgi.serviceloader.processor;version:Version=1.0",
                        "eclipse.application=org.eclipse.ui.ide.workbench"));
        return List.of(
                jdk.resolve("bin/java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-jar",
                jars("org\\.eclipse\\.equinox\\.launcher-.*").get(0).toString(),
                "-install",
                HOME.toString(),
                "-configuration",
                HOME.resolve("configuration").toString(),
                "-consoleLog",
                "-pluginCustomization",
                SOURCES.resolve("preferences.ini").toString());
    }

    private static List<Path> jars(String name) throws IOException {
        try (Stream<Path> files = Files.list(PLUGINS)) {
            return files.filter(file -> file.getFileName().toString().matches(name))
                    .sorted()
                    .toList();
        }
    }

    /** Eclipse's own builds of these libraries are bundles, but those for Maven are plain jars. */
    private static void wrap(String name, String version, List<Path> jars) throws IOException {
        Path folder = Files.createDirectories(PLUGINS.resolve(name + "_" + version));
        Set<String> packages = new TreeSet<>();
        for (Path jar : jars) {
            Files.copy(jar, folder.resolve(jar.getFileName()));
            try (JarFile entries = new JarFile(jar.toFile())) {
                entries.stream()
                        .map(entry -> entry.getName())
                        .filter(entry -> entry.matches("[a-z].*/.*\\.class"))
                        .forEach(entry -> packages.add(
                                entry.substring(0, entry.lastIndexOf('/')).replace('/', '.') + ";version="
                                        + (entry.contains("/sac/") ? "1.3.0" : version)));
            }
        }
        writeManifest(
                folder,
                Map.of(
                        "Bundle-SymbolicName",
                        name,
                        "Bundle-Version",
                        version,
                        "Export-Package",
                        String.join(",", packages),
                        "DynamicImport-Package",
                        "*",
                        "Bundle-ClassPath",
                        jars.stream().map(jar -> jar.getFileName().toString()).collect(joining(","))));
    }

    /** p2 would want a profile and a network. */
    private static void dropInstaller(Path jar) throws IOException {
        try (FileSystem entries = FileSystems.newFileSystem(jar)) {
            Path file = entries.getPath(JarFile.MANIFEST_NAME);
            Manifest manifest = new Manifest(new ByteArrayInputStream(Files.readAllBytes(file)));
            Attributes main = manifest.getMainAttributes();
            main.putValue(
                    "Require-Bundle",
                    main.getValue("Require-Bundle")
                            .replaceAll(",org\\.eclipse\\.equinox\\.p2\\.\\w+;bundle-version=\"[^\"]*\"", ""));
            write(manifest, file);
        }
    }

    private static void addProbe(Path jdk) throws IOException {
        Path folder = PLUGINS.resolve("probe_1.0.0");
        writeManifest(
                folder,
                Map.of(
                        "Bundle-SymbolicName",
                        "probe;singleton:=true",
                        "Bundle-Version",
                        "1.0.0",
                        "Require-Bundle",
                        "org.eclipse.ui,org.eclipse.core.runtime,org.eclipse.core.resources"));
        Files.copy(SOURCES.resolve("plugin.xml"), folder.resolve("plugin.xml"));
        Programs.succeed(
                SOURCES,
                jdk.resolve("bin/javac").toString(),
                "-cp",
                PLUGINS + "/*",
                "-d",
                folder.toString(),
                "Probe.java");
    }

    private static void writeManifest(Path folder, Map<String, String> headers) throws IOException {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().putValue("Manifest-Version", "1.0");
        manifest.getMainAttributes().putValue("Bundle-ManifestVersion", "2");
        headers.forEach(manifest.getMainAttributes()::putValue);
        write(manifest, Files.createDirectories(folder.resolve("META-INF")).resolve("MANIFEST.MF"));
    }

    private static void write(Manifest manifest, Path file) throws IOException {
        try (OutputStream out = Files.newOutputStream(file)) {
            manifest.write(out);
        }
    }
}
