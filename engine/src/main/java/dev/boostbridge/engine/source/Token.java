package dev.boostbridge.engine.source;

/** A word, a literal or a sign, with the line that it begins on. */
record Token(String text, int line) {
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
