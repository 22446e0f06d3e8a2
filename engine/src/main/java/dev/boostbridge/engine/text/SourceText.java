package dev.boostbridge.engine.text;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;

/** Decodes a source file without being told its encoding. */
public final class SourceText {
    private static final Pattern LINE_END = Pattern.compile("\r\n?");

    private SourceText() {}

    /** The text, with {@code \n} for every line end. Code is ASCII in every legacy code page, so any of them will do. */
    public static String decode(byte[] bytes) {
        String text = new String(bytes, charsetOf(bytes));
        return LINE_END.matcher(text.startsWith("\uFEFF") ? text.substring(1) : text)
                .replaceAll("\n");
    }

    private static Charset charsetOf(byte[] bytes) {
        int first = bytes.length < 2 ? 1 : bytes[0] & 0xFF;
        int second = bytes.length < 2 ? 1 : bytes[1] & 0xFF;
        if ((first == 0xFF && second == 0xFE) || second == 0) {
            return StandardCharsets.UTF_16LE;
        }
        return (first == 0xFE && second == 0xFF) || first == 0 ? StandardCharsets.UTF_16BE : UTF_8;
    }
}
