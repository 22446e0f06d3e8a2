package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Wording;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * What a query has failed to match, for every launcher and goal alike.
 *
 * @param ofTerms for each term that matched nothing: why, and what it may have meant
 * @param ofEverything why there is nothing to run, if so. A shard may be empty; the whole selection may not.
 */
public record Misses(List<String> ofTerms, Optional<String> ofEverything) {

    /**
     * If a binary could not be listed, a pattern may have meant one of its cases, so no miss is reported.
     *
     * @param selections of one query, in each project of a build
     * @param matchesElsewhere whether a term stands for tests of another kind
     */
    public static Misses of(List<Selection> selections, Predicate<Term> matchesElsewhere) {
        return of(selections.get(0).query(), selections, matchesElsewhere);
    }

    /** For a query that is only a part of what the selections were made by. */
    public static Misses of(Query query, List<Selection> selections, Predicate<Term> matchesElsewhere) {
        if (selections.stream().anyMatch(selection -> !selection.broken().isEmpty())) {
            return new Misses(List.of(), Optional.empty());
        }
        List<Term> missed = query.terms().stream()
                .filter(term -> selections.stream().noneMatch(selection -> selection.hasMatched(term))
                        && !matchesElsewhere.test(term))
                .toList();
        boolean isEmpty = selections.stream().allMatch(Selection::isEmpty)
                && (query.inclusions().isEmpty() ? query.terms() : query.inclusions())
                        .stream().noneMatch(matchesElsewhere);
        List<String> reasons = missed.stream()
                .filter(term -> !isEmpty || !term.excludes())
                .map(term -> explain(term, selections))
                .distinct()
                .toList();
        if (!isEmpty) {
            return new Misses(reasons, Optional.empty());
        }
        return new Misses(
                List.of(),
                Optional.of(reasons.isEmpty() ? nothingLeft(query.terms(), selections) : String.join("\n", reasons)));
    }

    /** For each of these terms that has matched nothing, why. */
    public static List<String> ofTerms(List<Term> terms, Selection selection) {
        return terms.stream()
                .filter(term -> selection.broken().isEmpty() && !selection.hasMatched(term))
                .map(term -> explain(term, List.of(selection)))
                .toList();
    }

    /** What a JUnit tag may have meant, if no unit has it as a label. */
    public static Optional<String> ofTag(String tag, Selection selection) {
        boolean isKnown = selection.inventory().modules().stream()
                .flatMap(module -> module.tree().units().stream().flatMap(unit -> module.ownLabelsOf(unit).stream()))
                .anyMatch(label -> Unit.tagOf(label).equals(tag));
        return isKnown ? Optional.empty() : Optional.of(explain(new Term("@" + tag, false), List.of(selection)));
    }

    /** The notice for a run in which {@code only} has left no case. Such a run passes. */
    public static String nothingDue(Setting.Only only) {
        return "Nothing to run: no selected case has " + (only == Setting.Only.FAILED ? "failed" : "failed or changed")
                + " since it last ran.";
    }

    /** A warning for each binary that would run its global fixtures by itself, but has no case that can start. */
    public static List<String> ofUnstarted(List<Plan> plans) {
        return plans.stream()
                .filter(plan -> plan.skipped().size() == plan.tree().cases().size()
                        && plan.cases().stream()
                                .anyMatch(unit -> unit.enabled()
                                        && !plan.module().claims().isDisabled(unit)))
                .map(plan ->
                        plan.module().id() + " is not started, since each of its cases is disabled or depends on one"
                                + " that is. A failure of its global fixtures would go unseen.")
                .toList();
    }

    /** Throws if there is nothing to run, and otherwise warns. */
    public void report(Notices notices) {
        if (ofEverything.isPresent()) {
            throw BridgeException.usage(ofEverything.get());
        }
        ofTerms.forEach(notices::warn);
    }

    private static String explain(Term term, List<Selection> selections) {
        return selections.stream()
                .flatMap(selection -> selection.reasonOfMiss(term).stream())
                .findFirst()
                .orElseGet(() -> {
                    List<String> nearest = Suggestions.nearest(term.text(), modules(selections));
                    return "No test matches \"" + term.text() + "\". "
                            + (nearest.isEmpty()
                                    ? seeTheList(selections)
                                    : "The nearest Boost.Test names are:" + indented(nearest));
                });
    }

    private static String nothingLeft(List<Term> terms, List<Selection> selections) {
        Wording wording = selections.get(0).settings().wording();
        List<String> given = new ArrayList<>();
        if (!terms.isEmpty()) {
            given.add(wording.either("-Dtest=", "")
                    + terms.stream().map(Term::toString).collect(joining(",")));
        }
        Optional<String> filter = selections.get(0).settings().given(Setting.FILTER);
        filter.ifPresent(text -> given.add(wording.name(Setting.FILTER) + "=" + text));
        modules(selections)
                .forEach(module -> new Options(module.binary().launch().options())
                        .filters()
                        .forEach(text -> given.add("--run_test=" + text)));
        List<String> nearest = filter.map(text -> Suggestions.nearest(text, modules(selections)))
                .orElse(List.of());
        return "No Boost.Test case is left" + (given.isEmpty() ? "" : " by " + String.join(" and ", given)) + ". "
                + seeTheList(selections)
                + (nearest.isEmpty() ? "" : " A filter names whole paths; the nearest are:" + indented(nearest));
    }

    private static String seeTheList(List<Selection> selections) {
        return selections.get(0).settings().wording().either("The goal boost-test:list", "\"boost-test list\"")
                + " shows what there is.";
    }

    private static List<TestModule> modules(List<Selection> selections) {
        return selections.stream()
                .flatMap(selection -> selection.inventory().modules().stream())
                .toList();
    }

    private static String indented(List<String> names) {
        return names.stream().map(name -> "\n  " + name).collect(joining());
    }
}
