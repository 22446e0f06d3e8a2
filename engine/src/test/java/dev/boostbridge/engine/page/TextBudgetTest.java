package dev.boostbridge.engine.page;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;

class TextBudgetTest {
    private static final int MOST_OF_ONE = 2000;
    private static final int MOST_OF_ALL = 5000;

    @Provide
    Arbitrary<List<String>> texts() {
        return Arbitraries.of("a", "line\n", "😀")
                .list()
                .ofMaxSize(1500)
                .map(pieces -> String.join("", pieces))
                .list()
                .ofMaxSize(40);
    }

    @Property(seed = "30", tries = 100)
    void eachTextKeepsItsEndsAndCountsItsCutWithinTheBudget(@ForAll("texts") List<String> texts) {
        TextBudget budget = new TextBudget(MOST_OF_ONE, MOST_OF_ALL);
        List<TextBudget.Kept> all = texts.stream().map(budget::add).toList();

        for (int i = 0; i < texts.size(); i++) {
            TextBudget.Kept kept = all.get(i);
            String shown = kept.head() + " " + kept.tail();
            assertThat(texts.get(i)).startsWith(kept.head()).endsWith(kept.tail());
            assertThat(kept.length() + kept.omitted()).isEqualTo(texts.get(i).length());
            assertThat(kept.length()).isBetween(Math.min(texts.get(i).length(), TextBudget.LEAST - 2), MOST_OF_ONE);
            assertThat(new String(shown.getBytes(UTF_8), UTF_8)).isEqualTo(shown);
            if (kept.omitted() > 0) {
                assertThat(kept.head().length()).isBetween(1, kept.tail().length());
            }
        }
        assertThat(all.stream().mapToInt(TextBudget.Kept::length).sum())
                .isLessThanOrEqualTo(Math.max(MOST_OF_ALL, TextBudget.LEAST * texts.size()));
    }
}
