package dev.boostbridge.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.console.Console;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Setting;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintStream;
import java.util.function.Supplier;

/** The command's streams. On a terminal, progress is one line that is redrawn below all else. */
final class Terminal implements Notices {
    private static final String CLEAR_LINE = "\r\u001B[K";

    private final PrintStream results;
    private final PrintStream err = new PrintStream(new FileOutputStream(FileDescriptor.err), true, UTF_8);
    private final boolean isVerbose;

    // Java cannot tell a terminal's width, so the launcher script does, if both streams go to one.
    private final int columns = Integer.getInteger("boost-test.columns", 0);
    private boolean showsStatus;
    private boolean isWithinLine;

    /** @param leavesOutputToJson whether the standard output is taken */
    Terminal(boolean leavesOutputToJson, boolean isVerbose) {
        this.results =
                leavesOutputToJson ? err : new PrintStream(new FileOutputStream(FileDescriptor.out), true, UTF_8);
        this.isVerbose = isVerbose;
    }

    Console console() {
        boolean hasColour = hasStatusLine()
                && requireNonNullElse(System.getenv("NO_COLOR"), "").isEmpty();
        return new Console(
                text -> print(results, text), hasColour, name -> "boost-test bisect " + Command.quoted(name));
    }

    /** The engine speaks of Maven's properties and goals. */
    static String inOwnWords(String message) {
        if (!message.contains("boost") && !message.contains("<cmake>") && !message.contains("-Dtest=")) {
            return message;
        }
        String text = message.replace("The goal boost-test:list", "\"boost-test list\"")
                .replace("-Dtest=", "")
                .replace("-D" + Setting.PREFIX, Setting.PREFIX);
        for (Setting<?> setting : Setting.all()) {
            text = text.replace(setting.key(), Arguments.optionOf(setting));
        }
        return text.replaceAll("<cmake><cacheVariables><(\\w+)>(\\w+)</\\w+></cacheVariables></cmake>", "-D$1=$2");
    }

    @Override
    public void info(String message) {
        print(err, inOwnWords(message) + "\n");
    }

    @Override
    public void warn(String message) {
        info("warning: " + message);
    }

    void error(String message) {
        print(err, console().asFailure("boost-test: ") + inOwnWords(message) + "\n");
    }

    @Override
    public void debug(Supplier<String> message) {
        if (isVerbose) {
            print(err, "[debug] " + message.get() + "\n");
        }
    }

    @Override
    public boolean hasStatusLine() {
        return columns > 0;
    }

    @Override
    public synchronized void status(String line) {
        if (!hasStatusLine()) {
            info(line);
        } else if (!isWithinLine) {
            err.print(CLEAR_LINE + line.substring(0, Math.min(line.length(), columns - 1)));
            showsStatus = !line.isEmpty();
        }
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
