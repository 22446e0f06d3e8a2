package dev.boostbridge.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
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

    private static final Pattern ESCAPED_BYTE = Pattern.compile("\\\\x([89A-F][0-9A-F])");
    private static final Pattern LINE_END = Pattern.compile("\r{1,8}\n");
    // Halves of surrogate pairs, which no text has alone.
    private static final int RAW_BYTES = 0xDC00;

    private Text() {}

    public static String decode(byte[] bytes) {
        return decode(bytes, 0, bytes.length);
    }

    public static String decode(byte[] bytes, int from, int to) {
        int plain = from;
        while (plain < to && ((bytes[plain] >= ' ' && bytes[plain] < 0x7F) || bytes[plain] == '\n')) {
            plain++;
        }
        return plain == to
                ? new String(bytes, from, to - from, ISO_8859_1)
                : escapeControls(decodeUtf8(bytes, from, to));
    }

    /** Its UTF-8 with one character for each byte, as it stands in a file that was read as Latin-1. */
    public static String asBytes(String text) {
        return new String(text.getBytes(UTF_8), ISO_8859_1);
    }

    /** Turns each {@code \xNN} that stands for a byte beyond ASCII into a character that a command's word passes as that byte. */
    public static String withRawBytes(String text) {
        return ESCAPED_BYTE
                .matcher(text)
                .replaceAll(escape -> Character.toString(RAW_BYTES + Integer.parseInt(escape.group(1), 16)));
    }

    public static boolean standsForByte(int codePoint) {
        return codePoint >= RAW_BYTES && codePoint <= RAW_BYTES + 0xFF;
    }

    public static byte[] bytesOfWord(String word) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        word.codePoints()
                .forEach(c -> bytes.writeBytes(
                        standsForByte(c)
                                ? new byte[] {(byte) c}
                                : Character.toString(c).getBytes(UTF_8)));
        return bytes.toByteArray();
    }

    /** Reads the bytes that are not UTF-8 as Latin-1, which is how a person would type them. */
    public static String asLatin1(String text) {
        return text.indexOf('\\') < 0
                ? text
                : ESCAPED_BYTE
                        .matcher(text)
                        .replaceAll(escape -> Character.toString(Integer.parseInt(escape.group(1), 16)));
    }

    /** A number that a locale may have written with separators of any kind. */
    public static long number(String text) {
        boolean isPlain = true;
        for (int i = 0; i < text.length(); i++) {
            isPlain &= Character.isDigit(text.charAt(i));
        }
        return Long.parseLong(isPlain ? text : withoutGrouping(text));
    }

    public static String withoutGrouping(String text) {
        return GROUPING.matcher(text).replaceAll("");
    }

    /** A unit's name on one line, so that every witness spells it alike. */
    public static String name(String text) {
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

    private static String escapeControls(String decoded) {
        // On Windows each program that relays a line adds a carriage return to it.
        String text =
                decoded.indexOf('\r') < 0 ? decoded : LINE_END.matcher(decoded).replaceAll("\n");
        StringBuilder safe = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);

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
