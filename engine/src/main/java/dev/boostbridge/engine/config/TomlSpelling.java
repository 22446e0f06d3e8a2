package dev.boostbridge.engine.config;

import java.util.regex.Pattern;

/** Keeps numbers and dates as the user spelt them. The parser gives only their values, such as 493 for 0o755. */
final class TomlSpelling {
    private static final String COMMENT_OR_STRING = String.join(
            "|",
            "#[^\\n]*",
            "\"{3}(?:[^\"\\\\]++|\\\\.|\"(?!\"\"))*+\"{3,5}",
            "'{3}.*?'{3,5}",
            "\"(?:[^\"\\\\]++|\\\\.)*+\"",
            "'[^']*'");
    // A key may look like a number too, but no comma, bracket or end of a line follows it.
    private static final String BARE_VALUE =
            "(?<=[=\\[,\\s])[+-]?(?:\\d[\\w.:+-]*+(?: \\d[\\w.:+-]*+)?|inf|nan)(?=[ \\t]*(?:[,\\]}#\\r\\n]|\\z))";
    private static final Pattern TOKEN = Pattern.compile(COMMENT_OR_STRING + "|(" + BARE_VALUE + ")", Pattern.DOTALL);

    private TomlSpelling() {}

    /** For a text that is known to be TOML. */
    static String withValuesQuoted(String toml) {
        return TOKEN.matcher(toml).replaceAll(token -> token.group(1) == null ? "$0" : "'$0'");
    }
}
