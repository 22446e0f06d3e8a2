package dev.boostbridge.it;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Eclipse on a screen of its own, driven with a mouse and keys. src/eclipse/Probe.java says what it shows. */
final class EclipseWindow implements AutoCloseable {
    private final Path workspace;
    private final Path shown;
    private final Deque<Process> processes = new ArrayDeque<>();
    private String display = "";

    EclipseWindow(Path workspace) {
        this.workspace = workspace;
        this.shown = workspace.resolve("shown");
    }

    void open() throws Exception {
        List<String> eclipse = new ArrayList<>(EclipseInstallation.assemble(Tools.jdk25()));
        eclipse.add(1, "-Dprobe.file=" + shown);
        eclipse.addAll(List.of("-data", workspace.toString()));
        // Its JUnit view listens on all interfaces, so it gets a network that has only loopback.
        eclipse.addAll(
                0,
                List.of("unshare", "--map-root-user", "--net", "sh", "-c", "ip link set lo up && exec \"$@\"", "sh"));

        processes.push(new ProcessBuilder("Xvfb", "-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1280x760x24")
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start());
        display = ":" + processes.element().inputReader().readLine();
        start(List.of("openbox"));
        start(eclipse);
        await("row: project");
        xdotool(
                "search",
                "--onlyvisible",
                "--name",
                workspace.getFileName().toString(),
                "windowmove",
                "0",
                "0",
                "windowsize",
                "1280",
                "740");
    }

    private void start(List<String> words) throws IOException {
        ProcessBuilder builder = new ProcessBuilder(words)
                .directory(workspace.toFile())
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.appendTo(new File("target/eclipse.log")));
        builder.environment()
                .putAll(Map.of(
                        "DISPLAY",
                        display,
                        "HOME",
                        workspace.toString(),
                        "NO_AT_BRIDGE",
                        "1",
                        "PATH",
                        System.getenv("PATH") + ":/usr/sbin:/sbin"));
        processes.push(builder.start());
    }

    List<String> shown() throws IOException {
        return places().stream().map(line -> line.split(" ", 3)[2]).toList();
    }

    private List<String> places() throws IOException {
        return Files.exists(shown) ? Files.readAllLines(shown) : List.of();
    }

    /** Returns where it is. */
    String[] await(String regex) throws Exception {
        List<String> found = new ArrayList<>();
        try {
            Programs.await(
                    regex,
                    () -> found.addAll(places().stream()
                            .filter(line -> line.split(" ", 3)[2].matches(regex))
                            .toList()));
        } catch (AssertionError e) {
            throw new AssertionError("Eclipse does not show " + regex + ":\n" + String.join("\n", shown()), e);
        }
        return found.get(0).split(" ", 3);
    }

    void click(String regex, int times) throws Exception {
        String[] place;
        do {
            place = await(regex);
            // A row may still be moving, and two quick clicks would be one double-click.
            Thread.sleep(500);
        } while (!Arrays.equals(place, await(regex)));
        xdotool("mousemove", place[0], place[1], "click", "--repeat", Integer.toString(times), "--delay", "60", "1");
    }

    void keys(String... keys) throws IOException {
        xdotool(Stream.concat(Stream.of("key", "--delay", "400"), Stream.of(keys))
                .toArray(String[]::new));
    }

    /** Opens a menu with a key, and follows its entries by their underlined letters. */
    void choose(String key, String... entries) throws Exception {
        keys(key);
        for (String entry : entries) {
            String text = await("menu: " + entry + "(\t.*)?")[2];
            keys(text.substring(text.indexOf('&') + 1, text.indexOf('&') + 2).toLowerCase(Locale.ROOT));
        }
    }

    void widenLeftView() throws IOException {
        xdotool(
                "mousemove",
                "322",
                "400",
                "mousedown",
                "1",
                "sleep",
                "0.3",
                "mousemove",
                "560",
                "400",
                "sleep",
                "0.3",
                "mouseup",
                "1");
    }

    void awaitEndOfRun() throws Exception {
        Programs.await(
                "the runner to end",
                () -> processes
                        .element()
                        .descendants()
                        .noneMatch(
                                process -> process.info().command().orElse("").endsWith("/java")));
        await("disabled: Stop JUnit Test Run");
        await("jobs: none");
    }

    void screenshot(String name) throws IOException {
        Programs.succeed(
                Files.createDirectories(Path.of("target/screenshots")),
                "import",
                "-display",
                display,
                "-window",
                "root",
                "eclipse-" + name + ".png");
    }

    private void xdotool(String... words) throws IOException {
        Programs.succeed(
                workspace,
                Stream.concat(Stream.of("env", "DISPLAY=" + display, "xdotool"), Stream.of(words))
                        .toArray(String[]::new));
    }

    @Override
    public void close() throws IOException {
        for (Process process : processes) {
            List<ProcessHandle> family = Programs.family(process.toHandle());
            family.forEach(ProcessHandle::destroy);
            Programs.awaitEnd(family);
        }
    }
}
