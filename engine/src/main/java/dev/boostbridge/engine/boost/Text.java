package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.util.HexFormat;
import java.util.regex.Pattern;

/** Turns a binary's bytes into text that is safe in XML and on a terminal. What is not text becomes {@code \xNN}. */
public final class Text {
    private static final HexFormat HEX = HexFormat.of().withUpperCase();

    private static final Pattern GROUPING =
            Pattern.compile("(?<=\\d)(?:[,.'_ \\P{ASCII}]{1,3}|\\\\x\\p{XDigit}{2}|&apos;)(?=\\d)");

    private Text() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    static String decode(byte[] bytes, int from, int to) {
        int plain = from;
        while (plain < to && ((bytes[plain] >= ' ' && bytes[plain] < 0x7F) || bytes[plain] == '\n')) {
            plain++;
        }
        return plain == to
                ? new String(bytes, from, to - from, ISO_8859_1)
                : escapeControls(decodeUtf8(bytes, from, to));
    }

    /** A number that a locale may have written with separators of any kind. */
    static long number(String text) {
        boolean isPlain = true;
        for (int i = 0; i < text.length(); i++) {
            isPlain &= Character.isDigit(text.charAt(i));
        }
        return Long.parseLong(isPlain ? text : withoutGrouping(text));
    }

    static String withoutGrouping(String text) {
        return GROUPING.matcher(text).replaceAll("");
    }

    /** A unit's name on one line, so that every witness spells it alike. */
    static String name(String text) {
        return text.replace("\n", "\\x0A").replace("\t", "\\x09");
    }

    private static String decodeUtf8(byte[] bytes, int from, int to) {
        CharsetDecoder decoder = UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes, from, to - from);
        CharBuffer out = CharBuffer.allocate(4 * (to - from));
        while (decoder.decode(in, out, true).isError()) {
            out.put("\\x").put(HEX.toHexDigits(in.get()));
        }
        return out.flip().toString();
    }

    private static String escapeControls(String text) {
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\r' && text.startsWith("\n", i + 1)) {
                continue;
            }
            if ((Character.isISOControl(c) && c != '\n' && c != '\t') || c >= 0xFFFE) {
                for (byte part : String.valueOf(c).getBytes(UTF_8)) {
                    safe.append("\\x").append(HEX.toHexDigits(part));
                }
            } else {
                safe.append(c);
            }
        }
        return safe.toString();
    }
}
