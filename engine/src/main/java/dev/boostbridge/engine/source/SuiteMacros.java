package dev.boostbridge.engine.source;

import static java.util.stream.Collectors.toSet;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** Recognises the macros around a suite. The listing gives only a suite's first opening, and never its end. */
final class SuiteMacros {
    private static final Pattern DEFINED_AS_END =
            Pattern.compile("(?m)^[ \\t]*#[ \\t]*define[ \\t]+(\\w+).*BOOST_AUTO_TEST_SUITE_END");
    private static final Pattern NAMED_LIKE_END =
            Pattern.compile("(?i).*(SUITE.*END|END.*SUITE).*|(.*_)?END_?(GROUP|TESTS?)|(.*_)?(GROUP|TESTS?)_?END");

    private final Set<String> definedAsEnd;

    SuiteMacros(String text) {
        definedAsEnd = DEFINED_AS_END
                .matcher(text.replace("\\\n", " "))
                .results()
                .map(definition -> definition.group(1))
                .collect(toSet());
    }

    boolean closes(Item item) {
        return !item.hasBody()
                && (definedAsEnd.contains(item.macro())
                        || NAMED_LIKE_END.matcher(item.macro()).matches());
    }

    static boolean isNamedLikeOpening(Item item) {
        return item.macro().toUpperCase(Locale.ROOT).contains("SUITE");
    }
}
