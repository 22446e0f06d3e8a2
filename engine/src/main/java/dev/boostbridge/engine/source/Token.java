package dev.boostbridge.engine.source;

import java.util.List;

/** A word, a literal or a sign, with the line that it begins on. */
record Token(String text, int line) {
    /** The index after the token, or after the bracket that closes it. */
    static int afterGroup(List<Token> tokens, int start) {
        int next = start;
        for (int depth = 0; next < tokens.size() && (next == start || depth > 0); next++) {
            depth += tokens.get(next).nesting();
        }
        return next;
    }

    boolean is(String other) {
        return text.equals(other);
    }

    boolean isWord() {
        return Lexer.isWordPart(text.charAt(0)) && !Character.isDigit(text.charAt(0));
    }

    /** 1 for an opening bracket, -1 for a closing one. */
    int nesting() {
        return text.length() > 1 ? 0 : "({[".contains(text) ? 1 : ")}]".contains(text) ? -1 : 0;
    }
}
