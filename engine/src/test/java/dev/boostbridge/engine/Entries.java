package dev.boostbridge.engine;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.ctest.Resolution;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Constraints;
import dev.boostbridge.engine.model.Expectation;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Listing;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes CTest entries and trees without CMake. */
public final class Entries {
    public static final Path BUILD = Path.of("/build");

    private Entries() {}

    /** Each property is a name, an equals sign and a value. */
    public static CTestEntry entry(String name, String command, String... properties) {
        Function<String, List<String>> values = key -> Stream.of(properties)
                .filter(property -> property.startsWith(key + "="))
                .map(property -> property.substring(key.length() + 1))
                .toList();
        Function<String, Set<String>> set = values.andThen(Set::copyOf);
        return new CTestEntry(
                name,
                Location.UNKNOWN,
                List.of(command.split(" ", -1)),
                BUILD,
                values.apply("ENV").stream()
                        .collect(Collectors.toMap(
                                variable -> variable.split("=", 2)[0], variable -> variable.split("=", 2)[1])),
                values.apply("LABELS"),
                Optional.empty(),
                !values.apply("DISABLED").isEmpty(),
                new Constraints(
                        set.apply("LOCK"),
                        values.apply("SERIAL").isEmpty() ? 1 : Constraints.ALL_PROCESSORS,
                        set.apply("DEPENDS"),
                        set.apply("SETUP"),
                        set.apply("REQUIRES"),
                        set.apply("CLEANUP"),
                        set.apply("FILES")),
                new Expectation(
                        !values.apply("WILL_FAIL").isEmpty(),
                        values.apply("SKIP_CODE").stream()
                                .mapToInt(Integer::parseInt)
                                .findFirst()
                                .orElse(-1),
                        values.apply("PASS"),
                        values.apply("FAIL"),
                        values.apply("SKIP")));
    }

    /** The executable {@code t} has the cases a, b and c; b has the label slow. */
    public static Inventory resolve(Notices notices, CTestEntry... entries) {
        Binary program = Binary.of("t", BUILD.resolve("t"), Launch.in(BUILD));
        TestTree.Builder builder = new TestTree.Builder("m");
        for (String name : List.of("a", "b", "c")) {
            builder.add(
                    builder.master(),
                    new Unit.Traits(
                            name, false, Location.UNKNOWN, true, 0, name.equals("b") ? List.of("slow") : List.of()));
        }
        TestTree tree = builder.build();
        return new Resolution(
                        List.of(program),
                        List.of(entries),
                        List.of(),
                        file -> Optional.of(program).filter(found -> file.equals(found.executable())))
                .resolve(
                        binary -> new Listing.Listed(TestModule.whole(binary, tree, UnaryOperator.identity())),
                        Settings.from(Map.of()),
                        BUILD,
                        notices);
    }
}
