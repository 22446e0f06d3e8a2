package dev.boostbridge.engine.select;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.NativeModule;
import dev.boostbridge.engine.Trial;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.Unit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionTest {
    @TempDir
    Path directory;

    private Trial orchard() {
        return new Trial(NativeModule.shared("orchard"), directory);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Store/count | Store/count",
                "count | Store/count Cellar/count",
                "S*/*i*,!ripens | Store/inspect Store/weigh Store/bruised",
                "@quick | Trees/blossom",
                "@late summer | Trees/blossom Trees/fruit",
                "@outdoor, !pick, !new_sort | Trees/blossom Trees/fruit Trees/graft",
                "orchard#weigh | Store/weigh",
                "boosttest.orchard#weigh | Store/weigh",
                "fits<char *> | fits<char_>",
                "fits<std::pair<int,long> >,weigh | Store/weigh fits<std__pair<int_ long>>",
                "fits | fits<char_> fits<std__pair<int_ long>>",
                "is_ripe | is_ripe/_0 is_ripe/_1",
                "/Store/weigh | Store/weigh",
                "fruit,!blossom | Trees/blossom Trees/fruit"
            })
    void selects(String test, String cases) {
        assertThat(String.join(" ", Trial.paths(orchard().select(test)))).isEqualTo(cases);
    }

    @ParameterizedTest
    @CsvSource({
        "graft, P",
        "Trees/gr*, S",
        "Cellar, PS",
        "Cellar/*, SS",
        "flood, F",
        "new_sort, SS",
        "'new_sort,graft', PP"
    })
    void aDisabledUnitRunsOnlyWhenItIsNamed(String test, String verdicts) {
        assertThat(orchard().run(test).verdicts()).isEqualTo(verdicts);
    }

    @Test
    void aMissSuggestsTheNearestNames() {
        assertThat(orchard().miss("wiegh")).contains("\"wiegh\"", "are:\n  Store/weigh");
        assertThat(orchard().miss("xy")).doesNotContain("/_0");
        assertThat(orchard().miss("is_ripe/_7")).contains("are:\n  is_ripe/_0");
        assertThat(orchard().miss("@quik")).contains("are:\n  @quick");
        assertThat(orchard().miss("weigh,!Store")).contains("-Dtest=weigh,!Store");
        assertThat(orchard().set(Setting.FILTER, "weigh").miss("")).contains("boost.test.filter=weigh", "Store/weigh");
    }

    @Test
    void anEmptyShardIsNoMiss() {
        List<Selection> shards = Stream.of("1/2", "2/2")
                .map(shard -> orchard().set(Setting.SHARD, shard).select("weigh"))
                .toList();
        assertThat(shards)
                .allMatch(shard ->
                        Misses.of(List.of(shard), term -> false).ofEverything().isEmpty());
        assertThat(shards.stream().map(shard -> shard.plans().size())).containsExactlyInAnyOrder(0, 1);
    }

    @Test
    void anExclusionHoldsOnlyInItsOwnList() {
        Trial trial = orchard();
        Query query = new Query(List.of(Term.parse("is_ripe,!_1"), Term.parse("_1,weigh,!weigh")));
        assertThat(Trial.paths(trial.workspace().select(trial.inventory(), query)))
                .containsExactly("is_ripe/_0", "is_ripe/_1");
    }

    @Test
    void aUniqueIdSelectsItsUnit() {
        for (Unit unit : orchard().inventory().modules().get(0).tree().cases()) {
            assertThat(Trial.paths(orchard().select(UniqueIds.of("orchard", unit))))
                    .contains(unit.path())
                    .hasSizeLessThan(3);
        }
    }
}
