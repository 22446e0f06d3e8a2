package dev.boostbridge.engine.console;

import static dev.boostbridge.engine.Entries.entry;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Entries;
import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.Command;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What {@code list} and {@code debug} tell a person or an editor. */
class ListViewsTest {
    private static final TestModule SHOP = Trees.module(
            "shop",
            "Cart/ @fast at=/build/cart.cpp:3",
            "Cart/adds at=/builder/cart.cpp:4",
            "Cart/totals off @tax",
            "Cart/unselected");
    private static final Plan PLAN = Trees.plan(SHOP, "Cart/adds", "Cart/totals");

    private final ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    private final JsonView json = new JsonView(bytes);

    private Stream<String> objects() {
        return bytes.toString(UTF_8)
                .replace('"', '\'')
                .replace("[engine:boost-test]", "")
                .lines();
    }

    @Test
    void theTreeHasTheSelectedCasesWithPlacesLabelsAndDescriptions() {
        List<String> lines = new ArrayList<>();

        TreeView.print(PLAN, Map.of(PLAN.cases().get(0), "one item"), Entries.BUILD, lines::add);

        assertThat(lines)
                .containsExactly(
                        "shop  shop",
                        "  Cart/  cart.cpp:3  @fast",
                        "    adds  /builder/cart.cpp:4  \"one item\"",
                        "    totals  @tax  disabled");
    }

    @Test
    void aCaseWhoseEntryIsDisabledIsShownSoWithTheEntrysLabels() {
        TestModule module = Entries.resolve(
                        Notices.NONE, entry("x", "t -t a", "DISABLED=ON", "LABELS=old"), entry("y", "t -t c"))
                .modules()
                .get(0);
        List<String> lines = new ArrayList<>();

        TreeView.print(Trees.plan(module), Map.of(), Entries.BUILD, lines::add);

        assertThat(lines).endsWith("  a  @old  disabled", "  b  @slow", "  c");
    }

    @Test
    void theJsonHasEachUnitOnceAfterItsParentWithInheritedLabels() {
        json.list(PLAN, "store", Path.of("/store"));

        assertThat(objects())
                .containsExactly(
                        "{'kind':'binary','id':'/[binary:shop]','module':'store','binary':'shop','path':'','parent':null,'name':'shop','file':'/build/shop','line':0,'labels':[],'enabled':true,'directory':'/store'}",
                        "{'kind':'suite','id':'/[binary:shop]/[suite:Cart]','module':'store','binary':'shop','path':'Cart','parent':'/[binary:shop]','name':'Cart','file':'/build/cart.cpp','line':3,'labels':['fast'],'enabled':true}",
                        "{'kind':'case','id':'/[binary:shop]/[suite:Cart]/[case:adds]','module':'store','binary':'shop','path':'Cart/adds','parent':'/[binary:shop]/[suite:Cart]','name':'adds','file':'/builder/cart.cpp','line':4,'labels':['fast'],'enabled':true}",
                        "{'kind':'case','id':'/[binary:shop]/[suite:Cart]/[case:totals]','module':'store','binary':'shop','path':'Cart/totals','parent':'/[binary:shop]/[suite:Cart]','name':'totals','file':null,'line':0,'labels':['fast','tax'],'enabled':false}");
    }

    @Test
    void anEditorGetsAllThatItNeedsToDebugAndARemovedVariableAsNull() {
        Command command = new Command(
                List.of("/build/shop", "--run_test=a"),
                Entries.BUILD,
                new TreeMap<>(Map.of("A", "1", "B", Launch.UNSET)));

        json.debuggee(command, List.of(new Location("/shop/cart.cpp", 4)), Map.of("/nowhere", "/shop"));

        assertThat(objects())
                .containsExactly(
                        "{'event':'debuggee','program':'/build/shop','args':['--run_test=a'],'directory':'/build','environment':{'A':'1','B':null},'sourceMap':{'/nowhere':'/shop'},'stops':[{'file':'/shop/cart.cpp','line':4}]}");
    }
}
