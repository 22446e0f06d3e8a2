package dev.boostbridge.engine.select;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;

/** Finds the units of Surefire's {@code %regex[CLASS]} and {@code %regex[CLASS#METHOD]}, with a suite for the class. */
final class RegexMatching {
    private static final String OPENING = "%regex[";

    private RegexMatching() {}

    static boolean isRegex(String text) {
        return text.startsWith(OPENING) && text.endsWith("]");
    }

    static List<Match> find(String text, List<TestModule> modules) {
        String[] parts = text.substring(OPENING.length(), text.length() - 1).split("#", 2);
        Pattern outer = compile(parts[0], text);
        Optional<Pattern> inner = parts.length == 1 ? Optional.empty() : Optional.of(compile(parts[1], text));
        List<Match> matches = new ArrayList<>();
        for (TestModule module : modules) {
            for (Unit unit : module.tree().units()) {
                if (inner.isEmpty()
                        ? fits(outer, unit, module)
                        : unit.isCase()
                                && inner.get().matcher(unit.name()).matches()
                                && (fits(outer, unit.suite(), module) || fits(outer, unit.master(), module))) {
                    matches.add(new Match(module, unit, false));
                }
            }
        }
        return matches;
    }

    /** Surefire matches the name of a class's file, so a user may have written its ending. */
    private static boolean fits(Pattern pattern, Unit unit, TestModule module) {
        return (unit.isMaster() ? Stream.of(module.id()) : Stream.of(unit.name(), unit.path()))
                .anyMatch(name -> pattern.matcher(name).matches()
                        || pattern.matcher(name + ".class").matches());
    }

    private static Pattern compile(String expression, String term) {
        try {
            return Pattern.compile(expression.isBlank() ? ".*" : expression.strip());
        } catch (PatternSyntaxException e) {
            throw BridgeException.usage(
                    term + " is no regular expression: " + e.getDescription() + ". Mend it, or use * and ? instead.");
        }
    }
}
