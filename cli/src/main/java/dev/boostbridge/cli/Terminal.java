package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.console.JsonView;
import dev.boostbridge.engine.os.Starter;
import dev.boostbridge.engine.session.Display;
import java.io.BufferedOutputStream;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** The command's streams. On a terminal, progress is one line that is redrawn below all else. */
final class Terminal implements Display {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final Arguments arguments;
    private final List<String> call;
    private final Path here;
    private final PrintStream out;
    private final PrintStream err;
    private final Optional<JsonView> json;
    private final int columns = Starter.columns();
    private boolean showsStatus;
    private boolean isWithinLine;

    /** The standard output and the standard error. */
    record Streams(PrintStream out, PrintStream err) {
        static Streams ofThisProcess() {
            return new Streams(
                    new PrintStream(new FileOutputStream(FileDescriptor.out), false, UTF_8),
                    new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8));
        }
    }

    Terminal(Arguments arguments, Path here, Streams streams) {
        this.out = streams.out();
        this.err = streams.err();
        this.here = here;
        this.arguments = arguments;
        this.call = arguments.call();
        json = arguments.has(Arguments.JSON)
                ? Optional.of(new JsonView(new BufferedOutputStream(out, 1 << 16)))
                : Optional.empty();
    }

    @Override
    public Path here() {
        return here;
    }

    @Override
    public Optional<Path> reports() {
        return arguments.value(Arguments.REPORTS).map(here::resolve);
    }

    @Override
    public Optional<JsonView> json() {
        return json;
    }

    @Override
    public Console console() {
        boolean hasColour = switch (arguments.value(Arguments.COLOR).orElse("auto")) {
            case "always" -> true;
            case "never" -> false;
            default ->
                hasStatusLine()
                        && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        };
        return new Console(text -> print(json.isPresent() ? err : out, text), hasColour, call);
    }

    @Override
    public boolean isClosed() {
        return out.checkError();
    }

    @Override
    public void info(String message) {
        print(err, message + "\n");
    }

    @Override
    public void warn(String message) {
        info("warning: " + message);
    }

    @Override
    public void error(String message) {
        print(err, console().red("boost-test: ") + message + "\n");
    }

    @Override
    public void debug(Supplier<String> message) {
        if (arguments.has(Arguments.VERBOSE)) {
            print(err, "[debug] " + message.get() + "\n");
        }
    }

    @Override
    public boolean hasStatusLine() {
        return columns > 0;
    }

    @Override
    public synchronized void status(String line) {
        if (!hasStatusLine() && !line.isEmpty()) {
            info(line);
        } else if (hasStatusLine() && !isWithinLine && (showsStatus || !line.isEmpty())) {
            err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), columns - 1)));
            showsStatus = !line.isEmpty();
        }
    }

    @Override
    public void prompt(String text) {
        print(err, text);
    }

    private synchronized void print(PrintStream stream, String text) {
        if (showsStatus) {
            err.print(CLEAR_LINE);
            showsStatus = false;
        }
        stream.print(text);
        isWithinLine = !text.endsWith("\n");
    }
}
