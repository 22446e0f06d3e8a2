package dev.boostbridge.engine.boost;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The two values in the message of a failed equality check. */
public record Comparison(String actual, String expected) {
    private static final String OPENING = " has failed [";
    private static final String UNEQUAL = " != ";
    // Older versions of Boost begin a new sentence here, and newer ones go on after a colon.
    private static final Pattern TOLERANCE = Pattern.compile(
            "(?i)(?<=])[.:] (relative difference|absolute value) exceeds tolerance \\[[^\\]]*]\\.?\\s*$");

    /** Takes the left side as the actual value, as in {@code BOOST_TEST(total == 42)}. */
    public static Optional<Comparison> in(String message) {
        String check = TOLERANCE.matcher(withoutContext(message)).replaceFirst("");
        int opening = check.indexOf(OPENING);
        if (opening < 0 || !check.substring(0, opening).contains("==")) {
            return Optional.empty();
        }
        int end = check.lastIndexOf(']');
        String values = end < opening + OPENING.length() ? "" : check.substring(opening + OPENING.length(), end);
        int sign = values.indexOf(UNEQUAL);
        // If the operator also stands inside a value, we cannot tell where the values part, so we give none.
        return sign < 0 || sign != values.lastIndexOf(UNEQUAL)
                ? Optional.empty()
                : Optional.of(new Comparison(values.substring(0, sign), values.substring(sign + UNEQUAL.length())));
    }

    /** For a message that has a comparison. What it says of a tolerance stays. */
    public static String withoutValues(String message) {
        Matcher tolerance = TOLERANCE.matcher(withoutContext(message));
        return message.substring(0, message.indexOf(OPENING)) + " has failed"
                + (tolerance.find() ? tolerance.group() : "");
    }

    private static String withoutContext(String message) {
        int context = message.indexOf("\n  context: ");
        return context < 0 ? message : message.substring(0, context);
    }
}
