package dev.boostbridge.engine.debug;

import static dev.boostbridge.engine.Entries.entry;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DebuggeeTest {
    @Test
    void itStopsAtTheFirstStatementOfEachChosenCaseButNotOfItsPrerequisites(@TempDir Path directory) {
        Path source = new Folder(directory).write("shop.cpp", """
                BOOST_AUTO_TEST_CASE(opens) { open(); }
                BOOST_AUTO_TEST_CASE(sells, *depends_on("opens"))
                {
                    sell();
                }
                """);
        TestModule shop = Trees.module(
                "shop", "opens at=" + source + ":1", "sells needs=opens at=" + source + ":2", "nowhere", "other");

        Debuggee debuggee = Debuggee.of(Trees.plan(shop, "opens", "sells", "nowhere"), new Sources());

        assertThat(debuggee.stops()).containsExactly(new Location(source.toString(), 4));
        assertThat(debuggee.command().words()).endsWith("--run_test=opens,sells,nowhere");
    }

    @Test
    void theWrapperGoesAndBoostLeavesSignalsToTheDebugger() {
        Plan plan = Trees.plan(Trees.module("shop", "sells"));
        Launch launch = plan.binary()
                .launch()
                .withWrapper(List.of("valgrind"))
                .withOptions(List.of("--catch_system_errors=yes", "--detect_fp_exceptions"));

        assertThat(Debuggee.of(plan.withLaunch(launch), new Sources()).command().words())
                .containsExactly("/build/shop", "--detect_fp_exceptions", "--catch_system_errors=no");
    }

    @Test
    void aPlainCTestEntryIsDebuggedAsItIsWritten() {
        TestModule commands = Entries.resolve(Notices.NONE, entry("lint", "linter --strict"))
                .modules()
                .get(1);

        Debuggee debuggee = Debuggee.of(Trees.plan(commands), new Sources());

        assertThat(debuggee.command().words()).containsExactly("linter", "--strict");
        assertThat(debuggee.stops()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "/nowhere/tests/a.cpp, /home/shop/tests/a.cpp, {/nowhere=/home/shop}",
        "tests/a.cpp, /home/shop/tests/a.cpp, {=/home/shop}",
        "./a.cpp, /home/shop/a.cpp, {.=/home/shop}",
        "/tests/a.cpp, /home/shop/tests/a.cpp, {/=/home/shop}",
        "/home/shop/a.cpp, /home/shop/a.cpp, {}",
        "lost.cpp, lost.cpp, {}"
    })
    void aRecordedFolderIsMappedToTheRealOne(String recorded, String real, String folders) {
        assertThat(Debuggee.realFolders(Map.of(recorded, real))).hasToString(folders);
    }
}
