package dev.boostbridge.engine.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.PageMark;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The file of a page, which needs nothing else. While its run is under way it holds a notice, so that the page of an
 * earlier run cannot pass for that of one that was killed.
 */
public record PageFile(Path path) {
    private static final List<String> SCRIPTS = List.of("elements", "run", "search", "cases", "timeline", "page");
    private static final Pattern SLOT = Pattern.compile("@([A-Z]+)@");
    private static final String AWAITING = "Not finished";

    /** The file that the settings ask for. A relative path starts from {@code here}. */
    public static Optional<PageFile> of(Settings settings, Path here) {
        Optional<PageFile> file = settings.given(Setting.HTML)
                .map(name -> new PageFile(here.resolve(name).normalize()));
        file.ifPresent(page -> page.requireReplaceable(settings.wording().name(Setting.HTML)));
        return file;
    }

    /** The option takes the next word, which may have been meant as a pattern, such as {@code shop.cpp}. */
    private void requireReplaceable(String option) {
        if (Files.isDirectory(path)) {
            throw BridgeException.usage(option + " names the folder " + path + ". Give a file, such as run.html.");
        }
        if (!path.toString().matches("(?is).*\\.html?") && path.toFile().length() > 0 && !PageMark.isOn(path)) {
            throw BridgeException.usage(
                    option + " would replace " + path + ", which is no page. Give another file, such as run.html.");
        }
    }

    /** A run has begun, or is about to. A file that is not there yet cannot mislead, and one that is no page stays. */
    public void await() {
        if (PageMark.isOn(path)) {
            write(AWAITING, "The run that is to write this page is still under way, or it was killed.", "");
        }
    }

    /** Says why no run has come of it, if this is still the notice of {@link #await}. */
    public void abandon(String why) {
        if (PageMark.hasTitle(path, AWAITING)) {
            write("Not run", why, "");
        }
    }

    /** The run is JSON, or empty for a page that only has its title and its summary. */
    void write(String title, String summary, String run) {
        Map<String, String> slots = Map.of(
                "TITLE", escaped(title),
                "SUMMARY", escaped(summary),
                "STYLE", resource("page.css"),
                // No text of a test's can end the script element, or open a comment in it.
                "RUN", run.replace("<", "\\u003c"),
                "SCRIPT", run.isEmpty() ? "" : script());
        String page = SLOT.matcher(resource("page.html"))
                .replaceAll(slot -> Matcher.quoteReplacement(slots.get(slot.group(1))));
        Folders.replace(path, page.getBytes(UTF_8));
    }

    /** The names that lead from the page's folder to a file. None if it is not there, or on another drive. */
    List<String> stepsTo(String file) {
        List<String> steps = new ArrayList<>();
        Path folder = Folders.real(path.toAbsolutePath()).resolveSibling("");
        new Location(file, 1)
                .path()
                .map(Folders::real)
                .filter(target -> Objects.equals(target.getRoot(), folder.getRoot()))
                .ifPresent(target -> folder.relativize(target).forEach(name -> steps.add(name.toString())));
        return steps;
    }

    private static String script() {
        return SCRIPTS.stream().map(name -> resource(name + ".js")).collect(joining("", "\"use strict\";\n", ""));
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;");
    }

    private static String resource(String name) {
        try (InputStream in = requireNonNull(PageFile.class.getResourceAsStream(name))) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
