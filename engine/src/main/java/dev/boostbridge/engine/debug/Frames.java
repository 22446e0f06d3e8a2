package dev.boostbridge.engine.debug;

import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the backtraces of gdb and lldb. */
public final class Frames {
    static final int DEPTH = 64;

    private static final Pattern FRAME = Pattern.compile(
            "#\\d+ +(?:0x\\p{XDigit}+ in )?(.+?) \\((?:\\.\\.\\.)?\\)(?: at (.+):(\\d{1,9})| from .+)?");

    private Frames() {}

    /** The frames down to the case's own; Boost's runner below it is left out. */
    public static List<Fault.Frame> parse(String output, UnaryOperator<String> sourcePaths) {
        List<Fault.Frame> frames = new ArrayList<>();
        int top = output.lastIndexOf("#0 ");
        for (String line :
                top < 0 ? List.<String>of() : output.substring(top).lines().toList()) {
            Matcher frame = FRAME.matcher(line.replaceFirst("^[ *]+", ""));
            if (!frame.matches()) {
                continue;
            }
            String function = frame.group(1);
            if (!frames.isEmpty()
                    && (function.matches(".*_invoker(\\(\\))?") || function.contains("boost::detail::function::"))) {
                break;
            }
            frames.add(new Fault.Frame(
                    function,
                    frame.group(2) == null
                            ? Location.UNKNOWN
                            : new Location(sourcePaths.apply(frame.group(2)), Integer.parseInt(frame.group(3)))));
        }
        return frames;
    }
}
