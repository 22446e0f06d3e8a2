package dev.boostbridge.engine.report;

import java.util.HexFormat;

/** Puts text into XML as text. */
public final class Xml {
    private Xml() {}

    /** For an attribute or an element. What XML cannot hold reads {@code \xNN}. */
    static String escaped(String text, boolean isAttribute) {
        StringBuilder xml = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '&' -> xml.append("&amp;");
                case '<' -> xml.append("&lt;");
                case '>' -> xml.append("&gt;");
                case '"' -> xml.append("&quot;");
                case '\n', '\t', '\r' ->
                    xml.append(isAttribute || c == '\r' ? "&#" + (int) c + ";" : String.valueOf(c));
                default -> {
                    if (c < ' ' || c >= 0xFFFE) {
                        xml.append("\\x").append(HexFormat.of().withUpperCase().toHexDigits((byte) c));
                    } else {
                        xml.append(c);
                    }
                }
            }
        }
        return xml.toString();
    }

    public static String attribute(String name, String value) {
        return " " + name + "=\"" + escaped(value, true) + "\"";
    }

    static String seconds(long micros) {
        long millis = (micros + 500) / 1000;
        return millis / 1000 + "." + Long.toString(1000 + millis % 1000).substring(1);
    }
}
