package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.select.Misses;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.Term;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Tells the user of the patterns and tags of one execution that match nothing. */
record MatchCheck(Selection selection, MavenBuild build, Notices notices) {
    void of(Demand demand) {
        for (Demand.Share share : demand.anchored()) {
            Misses.ofTerms(
                            share.terms().stream()
                                    .filter(term -> !term.excludes())
                                    .toList(),
                            selection)
                    .forEach(miss -> notices.warn("In the @BoostTests of " + share.className() + ": " + miss));
        }
        demand.patterns().ifPresent(this::of);
        demand.direct()
                .filter(direct ->
                        direct.isAlone() && !direct.share().tags().groups().isEmpty())
                .ifPresent(direct -> ofGroups(direct.share().tags().groups()));
    }

    private void of(Demand.Patterns patterns) {
        Predicate<Term> matchesElsewhere =
                patterns.matchJava().or(term -> patterns.matchAnchor().test(term) && !selection.isEmpty());
        if (patterns.spanModules()) {
            build.search(patterns, List.of(selection), matchesElsewhere);
        } else if (patterns.mustMatch()) {
            Misses.of(Query.of(patterns.terms()), List.of(selection), matchesElsewhere)
                    .report(notices);
        }
    }

    /** Where there are no Java tests, a tag that no case has is sure to be a mistake. */
    private void ofGroups(String groups) {
        Stream.of(groups.split("\\b(any|none)\\(\\)|[\\s,()&|!]+", -1))
                .filter(tag -> !tag.isEmpty() && !selection.plans().isEmpty())
                .forEach(tag -> Misses.ofTag(tag, selection).ifPresent(miss -> notices.warn("In groups: " + miss)));
    }
}
