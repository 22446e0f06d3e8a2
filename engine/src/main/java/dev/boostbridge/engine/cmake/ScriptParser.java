package dev.boostbridge.engine.cmake;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Cuts a text in CMake's language into commands. It throws an {@link IllegalArgumentException} for what it cannot cut. */
final class ScriptParser {
    private static final Pattern NAME = Pattern.compile("([A-Za-z_]\\w*)[ \t]*\\(");
    private static final Pattern BRACKET = Pattern.compile("\\[(=*)\\[\n?");

    private final String text;
    private int at;

    enum Quoting {
        NONE,
        QUOTES,
        BRACKETS
    }

    /** As it is written: nothing in it is expanded yet. */
    record Argument(String text, Quoting quoting) {}

    /** @param name in lower case */
    record Call(String name, List<Argument> arguments) {}

    private ScriptParser(String text) {
        this.text = text.replace("\r\n", "\n").replaceFirst("^\uFEFF", "");
    }

    static List<Call> parse(String text) {
        ScriptParser parser = new ScriptParser(text);
        List<Call> calls = new ArrayList<>();
        while (parser.skipBlanks()) {
            calls.add(parser.call());
        }
        return calls;
    }

    /** The items of a list. A semicolon after a backslash, or between square brackets, is part of an item. */
    static List<String> itemsOf(String list) {
        List<String> items = new ArrayList<>();
        StringBuilder item = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < list.length(); i++) {
            char c = list.charAt(i);
            depth += c == '[' ? 1 : c == ']' ? -1 : 0;
            if (list.startsWith("\\;", i)) {
                item.append(list.charAt(++i));
            } else if (c == ';' && depth == 0) {
                items.add(item.toString());
                item.setLength(0);
            } else {
                item.append(c);
            }
        }
        items.add(item.toString());
        items.removeIf(String::isEmpty);
        return items;
    }

    /** Passes comments too, and returns whether anything is left. */
    private boolean skipBlanks() {
        while (at < text.length() && (Character.isWhitespace(text.charAt(at)) || text.charAt(at) == '#')) {
            if (text.charAt(at++) == '#' && bracketed().isEmpty()) {
                int end = text.indexOf('\n', at);
                at = end < 0 ? text.length() : end;
            }
        }
        return at < text.length();
    }

    private Call call() {
        Matcher name = NAME.matcher(text).region(at, text.length());
        require(name.lookingAt());
        at = name.end();
        List<Argument> arguments = new ArrayList<>();
        for (int depth = 1; ; ) {
            require(skipBlanks());
            char c = text.charAt(at);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0) {
                at++;
                return new Call(name.group(1).toLowerCase(Locale.ROOT), arguments);
            }
            arguments.add(c == '(' || c == ')' ? new Argument(text.substring(at, ++at), Quoting.NONE) : argument());
        }
    }

    private Argument argument() {
        Optional<String> bracketed = bracketed();
        if (bracketed.isPresent()) {
            return new Argument(bracketed.get(), Quoting.BRACKETS);
        }
        boolean isQuoted = text.charAt(at) == '"';
        int start = isQuoted ? ++at : at;
        String ends = isQuoted ? "\"" : " \t\r\n()#\"";
        while (at < text.length() && ends.indexOf(text.charAt(at)) < 0) {
            at += text.charAt(at) == '\\' ? 2 : 1;
        }
        // A quote within a bare word is an old form with rules of its own.
        require(at < text.length() && (isQuoted || text.charAt(at) != '"'));
        return isQuoted
                ? new Argument(text.substring(start, at++), Quoting.QUOTES)
                : new Argument(text.substring(start, at), Quoting.NONE);
    }

    private Optional<String> bracketed() {
        if (!text.startsWith("[", at)) {
            return Optional.empty();
        }
        Matcher opening = BRACKET.matcher(text).region(at, text.length());
        if (!opening.lookingAt()) {
            return Optional.empty();
        }
        String closing = "]" + opening.group(1) + "]";
        int end = text.indexOf(closing, opening.end());
        require(end >= 0);
        at = end + closing.length();
        return Optional.of(text.substring(opening.end(), end));
    }

    private static void require(boolean isKnown) {
        if (!isKnown) {
            throw new IllegalArgumentException("syntax that is not plain");
        }
    }
}
