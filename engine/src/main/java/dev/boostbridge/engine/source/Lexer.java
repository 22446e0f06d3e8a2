package dev.boostbridge.engine.source;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Splits C++ into tokens. Comments, preprocessor lines and what {@code #if 0} hides give none. */
final class Lexer {
    private static final Set<String> RAW_PREFIXES = Set.of("R", "LR", "uR", "UR", "u8R");
    private static final Pattern CONTINUATION = Pattern.compile("\\\\[ \t]*\n");
    private static final Pattern RAW_OPENING = Pattern.compile("\"([^\\s()\\\\]{0,16})\\(");

    private final String text;
    private final List<Token> tokens = new ArrayList<>();
    private final Conditionals conditionals = new Conditionals();
    private @Nullable List<String> directive;
    private int position;
    private int line = 1;
    private int depth;
    private boolean atLineStart = true;

    private Lexer(String text) {
        this.text = text;
    }

    static List<Token> tokens(String text) {
        Lexer lexer = new Lexer(text);
        while (lexer.peek() != 0 || lexer.position < text.length()) {
            lexer.step();
        }
        return lexer.tokens;
    }

    static boolean isWordPart(char c) {
        return c == '_' || c == '$' || c >= 0x80 || Character.isLetterOrDigit(c);
    }

    private void step() {
        int startLine = line;
        char c = take();
        if (c == '\n') {
            endLine();
        } else if (c == '/' && peek() == '/') {
            while (peek() != '\n' && position < text.length()) {
                take();
            }
        } else if (c == '/' && peek() == '*') {
            skipBlockComment();
        } else if (c == '#' && atLineStart) {
            directive = new ArrayList<>();
            atLineStart = false;
        } else if (c == '"' || c == '\'') {
            emit(literal(c), startLine);
        } else if (isWordPart(c)) {
            emit(word(c), startLine);
        } else if (c == ':' && peek() == ':') {
            take();
            emit("::", startLine);
        } else if (c > ' ') {
            emit(String.valueOf(c), startLine);
        }
    }

    private void emit(String spelling, int startLine) {
        atLineStart = false;
        if (directive != null) {
            directive.add(spelling);
        } else if (conditionals.isReading()) {
            Token token = new Token(spelling, startLine);
            depth += token.nesting();
            tokens.add(token);
        }
    }

    private void endLine() {
        if (directive != null) {
            conditionals.follow(directive, depth);
        }
        directive = null;
        atLineStart = true;
    }

    private void skipBlockComment() {
        take();
        while (position < text.length() && !(take() == '*' && peek() == '/')) {
            // The condition does the work.
        }
        take();
    }

    /** A literal that is not closed ends with its line, as an apostrophe in a disabled block must. */
    private String literal(char quote) {
        StringBuilder literal = new StringBuilder().append(quote);
        while (peek() != '\n' && position < text.length()) {
            char c = take();
            literal.append(c);
            if (c == quote) {
                break;
            }
            if (c == '\\' && peek() != '\n') {
                literal.append(take());
            }
        }
        return literal.toString();
    }

    private String word(char first) {
        StringBuilder word = new StringBuilder().append(first);
        boolean isNumber = Character.isDigit(first);
        while (isWordPart(peek()) || (isNumber && (peek() == '.' || isDigitSeparator()))) {
            word.append(take());
        }
        return peek() == '"' && RAW_PREFIXES.contains(word.toString()) && skipRawString() ? "\"\"" : word.toString();
    }

    private boolean isDigitSeparator() {
        return peek() == '\'' && position + 1 < text.length() && isWordPart(text.charAt(position + 1));
    }

    private boolean skipRawString() {
        Matcher opening = RAW_OPENING.matcher(text).region(position, text.length());
        int closing = opening.lookingAt() ? text.indexOf(")" + opening.group(1) + "\"", opening.end()) : -1;
        if (closing < 0) {
            return false;
        }
        int end = closing + opening.group(1).length() + 2;
        line += (int)
                text.substring(position, end).chars().filter(c -> c == '\n').count();
        position = end;
        return true;
    }

    /** The next character after any line continuations; 0 at the end. */
    private char peek() {
        while (text.startsWith("\\", position)) {
            Matcher continuation = CONTINUATION.matcher(text).region(position, text.length());
            if (!continuation.lookingAt()) {
                break;
            }
            position = continuation.end();
            line++;
        }
        return position < text.length() ? text.charAt(position) : 0;
    }

    private char take() {
        char c = peek();
        position = Math.min(position + 1, text.length());
        line += c == '\n' ? 1 : 0;
        return c;
    }
}
