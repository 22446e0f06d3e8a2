package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Trees;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.TestTree;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import javax.lang.model.SourceVersion;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JavaNamesTest {
    private static final Binary SHOP = Trees.binary("shop");

    @Test
    void eachShardReportsUnderAPackageOfItsOwn() {
        assertThat(JavaNames.marker(SHOP, Settings.from(Map.of()))).isEqualTo("boosttest.shop");
        assertThat(JavaNames.marker(SHOP, Settings.from(Map.of(Setting.SHARD.key(), "2/3"))))
                .isEqualTo("boosttest.shard_2_of_3.shop");
    }

    @Test
    void suitesThatWouldShareAStubsNameAreKeptApart() {
        TestTree tree = Trees.of("Shop/Cart/", "Shop_Cart/", "shop/", "MasterSuite/", "class/");

        assertThat(tree.units().stream()
                        .map(suite -> JavaNames.stub(SHOP, suite).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(SourceVersion::isName);
        assertThat(JavaNames.stub(SHOP, tree.master())).isEqualTo("booststubs.shop.MasterSuite");
        assertThat(JavaNames.stub(SHOP, tree.find("Shop/Cart").orElseThrow())).isEqualTo("booststubs.shop.Shop_Cart");
    }

    @Test
    void anyCaseGetsAMethodThatJavaAllowsAndThatObjectLacks() {
        List<String> names = List.of(
                "adds",
                "fits<int>",
                "fits(int)",
                "2nd",
                "new",
                "größe",
                "wait",
                "x".repeat(300) + 1,
                "x".repeat(300) + 2);

        assertThat(names.stream().map(JavaNames::method))
                .startsWith("adds")
                .doesNotContain("wait")
                .doesNotHaveDuplicates()
                .allMatch(method -> SourceVersion.isName(method) && method.length() < 120);
    }

    @ParameterizedTest
    @CsvSource({
        "/shop/cart.cpp, boostmirrors.cart_cpp",
        "/shop/src/test/cart.cpp, boostmirrors.src.test.cart_cpp",
        "/shop/new/cart.cpp, boostmirrors.new_\\w+.cart_cpp",
        "/usr/include/cart.h, boostmirrors.include_\\w+.cart_h"
    })
    void aMirrorsPackageSpellsTheFilesFolders(Path file, String pattern) {
        assertThat(JavaNames.mirror(Path.of("/shop"), file)).matches(pattern);
    }
}
