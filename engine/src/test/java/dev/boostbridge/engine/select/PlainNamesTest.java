package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.NameHashes;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.TestTree;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlainNamesTest {
    private static final List<String> TYPED =
            List.of("a", "b", "ab", "a_b", "a/b", "b/a", "a#b", "a/b/a", "a/ab", "a<int>", "a/a<b, c>");

    @Provide
    Arbitrary<String> names() {
        return Arbitraries.of("a", "b", "ab", "a b", "a/b", "a:b", "a#b", "a<int>", "a<b_ c>", "a <int>", "b/a<int>");
    }

    private static TestModule module(String suite, String unit) {
        TestTree.Builder tree = new TestTree.Builder("m");
        Unit parent = tree.add(tree.master(), new Unit.Traits(suite, true, Location.UNKNOWN, true, 0, List.of()));
        tree.add(parent, new Unit.Traits(unit, false, Location.UNKNOWN, true, 0, List.of()));
        return TestModule.whole(
                Binary.of("t", Path.of("t"), Launch.in(Path.of(""))), tree.build(), UnaryOperator.identity());
    }

    @Property(seed = "27")
    void aTreeHasTheWordsOfEachNameThatSelectsInIt(@ForAll("names") String suite, @ForAll("names") String unit) {
        List<TestModule> modules = List.of(module(suite, unit));
        NameHashes held = PlainNames.heldBy(modules);

        assertThat(TYPED)
                .filteredOn(name -> !PathMatching.exact(name, modules).isEmpty()
                        || !PathMatching.find(name.replace('#', '/'), modules).isEmpty())
                .allMatch(
                        name -> held.mayHaveAll(PlainNames.in(Query.parse(name)).get(0)));
    }

    @Test
    void aTreeHasItsBinarysNameAndLacksOthers() {
        NameHashes held = PlainNames.heldBy(List.of(module("Cart", "totals")));

        assertThat(PlainNames.in(Query.parse("t#Cart/totals,Cart/adds,!slow*")))
                .map(held::mayHaveAll)
                .containsExactly(true, false);
        assertThat(new NameHashes("damaged!").mayHaveAll(List.of("adds"))).isTrue();
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "!a", "a,b*", "a,b?", "a,@fast", "a,b.cpp:3", "a,%regex[b]", "a#b+c"})
    void anyOtherPatternMaySelectAnywhere(String test) {
        assertThat(PlainNames.in(Query.parse(test))).isEmpty();
    }
}
