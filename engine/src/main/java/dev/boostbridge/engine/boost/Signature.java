package dev.boostbridge.engine.boost;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Recognises Boost.Test in an executable by what it has to contain, stripped or not. */
public final class Signature {
    // Messages of the framework where it is compiled in; its entry points where they are imported.
    private static final List<String> MARKS = List.of(
            "Boost.Test framework internal error",
            "no test cases matching filter",
            "_ZN5boost9unit_test14unit_test_main",
            "_ZN5boost9unit_test9framework4init",
            "_ZN5boost9unit_test9ut_detail24auto_test_unit_registrar",
            "?unit_test_main@unit_test@boost@@",
            "?init@framework@unit_test@boost@@",
            "??0auto_test_unit_registrar@ut_detail@unit_test@boost@@");
    private static final List<String> OLD_LIBRARIES = Stream.of("3", "4", "5", "60", "61")
            .map(minor -> "boost_unit_test_framework.so.1." + minor)
            .toList();

    private Signature() {}

    public static boolean isIn(Path executable) throws IOException {
        return containsAny(executable, MARKS);
    }

    /** Whether its Boost is older than 1.62, which brought the listing and the logs that the bridge needs. */
    public static boolean isTooOld(Path executable) throws IOException {
        return containsAny(executable, OLD_LIBRARIES)
                || (containsAny(executable, MARKS.subList(0, 2))
                        && !containsAny(executable, List.of("BOOST_TEST_LOGGER", "log level and sink")));
    }

    /** Whether it is sure to have no {@code fixture} decorator. Each one leaves its type's name, even in a stripped file. */
    public static boolean lacksFixtures(Path executable) {
        try {
            return isIn(executable)
                    && !containsAny(executable, List.of("class_based_fixture", "function_based_fixture"));
        } catch (IOException e) {
            return false;
        }
    }

    private static boolean containsAny(Path file, List<String> marks) throws IOException {
        try (InputStream in = Files.newInputStream(file)) {
            String overlap = "";
            for (byte[] chunk = in.readNBytes(1 << 18); chunk.length > 0; chunk = in.readNBytes(1 << 18)) {
                String text = overlap + new String(chunk, ISO_8859_1);
                if (marks.stream().anyMatch(text::contains)) {
                    return true;
                }
                overlap = text.substring(Math.max(0, text.length() - 100));
            }
            return false;
        }
    }
}
