package dev.boostbridge.engine.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Steps from tag to tag of an XML file, and copies all that lies between. A parser and a writer would respell what
 * they pass on, and take longer than Surefire does to write the file. Each byte counts as one character.
 */
public final class XmlTags {
    private static final Pattern REFERENCE = Pattern.compile("&(#x\\p{XDigit}+|#\\d+|\\w+);");
    private static final Map<String, String> ENTITIES =
            Map.of("lt", "<", "gt", ">", "amp", "&", "quot", "\"", "apos", "'");

    private final InputStream in;
    private final byte[] chunk = new byte[1 << 16];
    private String held = "";
    private int position;

    public XmlTags(InputStream in) {
        this.in = in;
    }

    /** Copies up to the next tag, and returns that; null at the end. */
    public @Nullable String next(Writer out) throws IOException {
        while (copyUpTo("<", out)) {
            hold("<![CDATA[".length());
            String end =
                    held.startsWith("<![CDATA[", position) ? "]]>" : held.startsWith("<!--", position) ? "-->" : "";
            if (end.isEmpty()) {
                return tag();
            }
            if (!copyUpTo(end, out)) {
                throw new EOFException("it is cut short");
            }
        }
        return null;
    }

    private boolean copyUpTo(String text, Writer out) throws IOException {
        while (true) {
            int found = held.indexOf(text, position);
            int end = found >= 0 ? found : Math.max(position, held.length() - text.length() + 1);
            out.write(held, position, end - position);
            position = end;
            if (found >= 0 || !fill()) {
                return found >= 0;
            }
        }
    }

    /** A value may hold a closing bracket. */
    private String tag() throws IOException {
        int length = 0;
        while (true) {
            int close = held.indexOf('>', position + length);
            int quote = held.indexOf('"', position + length);
            if (close >= 0 && (quote < 0 || close < quote)) {
                String tag = held.substring(position, close + 1);
                position = close + 1;
                return tag;
            }
            int partner = quote < 0 ? -1 : held.indexOf('"', quote + 1);
            if (partner >= 0) {
                length = partner + 1 - position;
            } else if (!fill()) {
                throw new EOFException("it is cut short");
            }
        }
    }

    private void hold(int length) throws IOException {
        boolean hasMore = true;
        while (hasMore && held.length() - position < length) {
            hasMore = fill();
        }
    }

    private boolean fill() throws IOException {
        int count = in.read(chunk);
        held = held.substring(position) + new String(chunk, 0, Math.max(0, count), ISO_8859_1);
        position = 0;
        return count > 0;
    }

    /** The attribute's value as text; empty if there is none. */
    public static String value(String tag, String name) {
        int start = start(tag, name);
        String raw = start < 0
                ? ""
                : new String(
                        tag.substring(start + name.length() + 3, end(tag, name, start) - 1)
                                .getBytes(ISO_8859_1),
                        UTF_8);
        return raw.indexOf('&') < 0
                ? raw
                : REFERENCE
                        .matcher(raw)
                        .replaceAll(reference -> Matcher.quoteReplacement(resolved(reference.group(1))));
    }

    /** Puts text in the attribute's place. */
    public static String replacing(String tag, String name, String attributes) {
        int start = start(tag, name);
        return start < 0
                ? tag
                : tag.substring(0, start) + Text.asBytes(attributes) + tag.substring(end(tag, name, start));
    }

    /** A value may end like an attribute's beginning, so the quotes are walked in pairs. */
    private static int start(String tag, String name) {
        for (int quote = tag.indexOf('"'); quote >= 0; quote = tag.indexOf('"', tag.indexOf('"', quote + 1) + 1)) {
            int start = quote - name.length() - 2;
            if (start > 0 && tag.charAt(start) == ' ' && tag.startsWith(name, start + 1)) {
                return start;
            }
        }
        return -1;
    }

    private static int end(String tag, String name, int start) {
        return tag.indexOf('"', start + name.length() + 3) + 1;
    }

    private static String resolved(String reference) {
        return reference.startsWith("#")
                ? Character.toString(
                        reference.startsWith("#x")
                                ? Integer.parseInt(reference.substring(2), 16)
                                : Integer.parseInt(reference.substring(1)))
                : ENTITIES.getOrDefault(reference, "");
    }
}
