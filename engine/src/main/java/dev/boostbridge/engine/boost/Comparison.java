package dev.boostbridge.engine.boost;

import java.util.Optional;

/** The two values in the message of a failed equality check. */
public record Comparison(String actual, String expected) {
    private static final String OPENING = " has failed [";
    private static final String UNEQUAL = " != ";

    /** Takes the left side as the actual value, as in {@code BOOST_TEST(total == 42)}. */
    public static Optional<Comparison> in(String message) {
        int opening = message.indexOf(OPENING);
        if (opening < 0 || !message.substring(0, opening).contains("==")) {
            return Optional.empty();
        }
        int context = message.indexOf("\n  context: ", opening);
        int end = message.lastIndexOf(']', context < 0 ? message.length() : context);
        String values = end < opening + OPENING.length() ? "" : message.substring(opening + OPENING.length(), end);
        int sign = values.indexOf(UNEQUAL);
        // If the operator also stands inside a value, we cannot tell where the values part, so we give none.
        return sign < 0 || sign != values.lastIndexOf(UNEQUAL)
                ? Optional.empty()
                : Optional.of(new Comparison(values.substring(0, sign), values.substring(sign + UNEQUAL.length())));
    }

    /** For a message that has a comparison. */
    public static String withoutValues(String message) {
        return message.substring(0, message.indexOf(OPENING)) + " has failed";
    }
}
