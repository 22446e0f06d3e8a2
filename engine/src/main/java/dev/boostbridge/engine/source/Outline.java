package dev.boostbridge.engine.source;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/** Groups a file's tokens into its top-level items. Namespaces are looked through. */
final class Outline {
    private static final Set<String> AFTER_A_HEADER = Set.of("{", ";", "try", "const", "noexcept", ":", "-", "=");

    private final List<Token> tokens;
    private final Deque<String> scopes = new ArrayDeque<>();
    private final List<Item> items = new ArrayList<>();

    private Outline(List<Token> tokens, String scope) {
        this.tokens = tokens;
        scopes.push(scope);
    }

    static List<Item> of(String text) {
        return new Outline(Lexer.tokens(text), "").read();
    }

    static List<Item> members(Item type) {
        List<Token> header = type.header();
        int end = IntStream.range(0, header.size())
                .filter(i -> header.get(i).is(":") || header.get(i).is("final"))
                .findFirst()
                .orElse(header.size());
        return new Outline(
                        type.tokens().subList(type.body() + 1, type.tokens().size()),
                        header.get(Math.max(0, end - 1)).text())
                .read();
    }

    private List<Item> read() {
        int next = 0;
        while (next < tokens.size()) {
            if (is(next, "}") && scopes.size() > 1) {
                scopes.pop();
            }
            next = is(next, ";") || tokens.get(next).nesting() < 0 ? next + 1 : readItem(next);
        }
        return items;
    }

    private int readItem(int start) {
        if (isMacroOnItsOwnLine(start)) {
            return add(start, start + 1, start + 1);
        }
        int next = start;
        while (next < tokens.size() && !is(next, "}")) {
            if (is(next, ";")) {
                return add(start, next + 1, next + 1);
            }
            if (is(next, "{")) {
                return readBody(start, next);
            }
            boolean endsLeadingCall = next == start + 1 && is(next, "(");
            next = afterGroup(next);
            if (endsLeadingCall
                    && (next == tokens.size()
                            || !AFTER_A_HEADER.contains(tokens.get(next).text()))) {
                break;
            }
        }
        return add(start, next, next);
    }

    private int readBody(int start, int brace) {
        boolean isNamespace = tokens.subList(start, brace).stream().anyMatch(token -> token.is("namespace"));
        if (isNamespace || (is(start, "extern") && brace == start + 2)) {
            boolean isNamed = isNamespace && !is(brace - 1, "namespace");
            scopes.push(isNamed ? tokens.get(brace - 1).text() : scopes.element());
            return brace + 1;
        }
        int end = afterGroup(brace);
        while (is(end, "catch") && is(end + 1, "(")) {
            end = afterGroup(afterGroup(end + 1));
        }
        return add(start, brace, end);
    }

    private boolean isMacroOnItsOwnLine(int index) {
        Token token = tokens.get(index);
        boolean endsLine = index + 1 == tokens.size()
                || (tokens.get(index + 1).line() > token.line()
                        && tokens.get(index + 1).isWord());
        return endsLine && token.text().matches("[A-Z][A-Z0-9_]+");
    }

    private int afterGroup(int start) {
        return Token.afterGroup(tokens, start);
    }

    private int add(int start, int body, int end) {
        items.add(new Item(tokens.subList(start, end), body - start, scopes.element()));
        return end;
    }

    private boolean is(int index, String text) {
        return index < tokens.size() && tokens.get(index).is(text);
    }
}
