package dev.boostbridge.engine.select;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** What {@code -Dtest} and the settings select from a project's binaries. */
public final class Selection {
    private final Inventory inventory;
    private final List<Term> terms;
    private final SourceLookup scope;
    private final Settings settings;
    private final ChosenCases choice;
    private final Map<String, String> misses = new HashMap<>();
    private final Set<String> effective = new HashSet<>();

    public Selection(Inventory inventory, List<Term> terms, Settings settings, SourceLookup scope) {
        this.inventory = inventory;
        this.terms = terms;
        this.scope = scope;
        this.settings = settings;
        this.choice = new ChosenCases(scope.sources());
        if (terms.stream().allMatch(Term::excludes)) {
            inventory
                    .modules()
                    .forEach(module -> choice.add(new Match(module.tree().master(), false)));
        }
        terms.stream()
                .filter(term -> !term.excludes())
                .forEach(term -> matches(term).forEach(choice::add));
        terms.stream().filter(Term::excludes).forEach(term -> matches(term).forEach(choice::remove));
    }

    /** Chooses a unit beside those that the terms chose. */
    public void add(Match match) {
        choice.add(match);
    }

    /** Forgets all that is chosen, for a launcher that names its units one by one. */
    public void clear() {
        choice.clear();
    }

    /** One for each binary that has something to report. */
    public List<Plan> plans() {
        return plans(settings);
    }

    private List<Plan> plans(Settings used) {
        return inventory.modules().stream()
                .map(module -> choice.plan(module, used))
                .filter(plan -> !plan.cases().isEmpty())
                .toList();
    }

    /** The binaries that could not be listed, unless every term is about another binary. */
    public List<BrokenBinary> broken() {
        List<Term> including = terms.stream().filter(term -> !term.excludes()).toList();
        return inventory.broken().stream()
                .filter(broken ->
                        terms.stream().noneMatch(term -> term.excludes() && isCalled(broken.binary(), term.text())))
                .filter(broken -> including.isEmpty()
                        || !including.stream().allMatch(term -> isAboutAnother(term, broken.binary())))
                .toList();
    }

    private boolean isAboutAnother(Term term, Binary binary) {
        String qualifier = term.text().split("#", -1)[0];
        return !isCalled(binary, qualifier)
                && inventory.modules().stream().anyMatch(module -> isCalled(module.binary(), qualifier));
    }

    public boolean hasMatched(Term term) {
        return effective.contains(term.text());
    }

    /** Why a term matched nothing, and what it may have meant. */
    public String explain(Term term) {
        String known = misses.get(term.text());
        if (known != null) {
            return known;
        }
        List<String> nearest = Suggestions.nearest(term.text(), inventory.modules());
        return "No test matches \"" + term.text() + "\"."
                + (nearest.isEmpty()
                        ? " The goal boost-test:list shows what there is."
                        : " The nearest Boost.Test names are:"
                                + nearest.stream().map(name -> "\n  " + name).collect(joining()));
    }

    /** What a JUnit tag may have meant, if no unit has it as a label. */
    public Optional<String> missOfTag(String tag) {
        boolean isKnown = inventory.modules().stream()
                .flatMap(module -> module.tree().units().stream())
                .flatMap(unit -> unit.ownLabels().stream())
                .anyMatch(label -> Unit.tagOf(label).equals(tag));
        return isKnown ? Optional.empty() : Optional.of(explain(new Term("@" + tag, false)));
    }

    /** Why there is nothing to run, if so. A shard may be empty; the whole selection may not. */
    public Optional<String> emptiness() {
        if (!broken().isEmpty() || !plans(settings.withoutShard()).isEmpty()) {
            return Optional.empty();
        }
        List<String> reasons = terms.stream()
                .filter(term -> !term.excludes() && !hasMatched(term))
                .map(this::explain)
                .toList();
        if (!reasons.isEmpty()) {
            return Optional.of(String.join("\n", reasons));
        }
        List<String> given = new ArrayList<>();
        if (!terms.isEmpty()) {
            given.add("-Dtest=" + terms.stream().map(Term::toString).collect(joining(",")));
        }
        settings.filter().ifPresent(filter -> given.add(Setting.FILTER.key() + "=" + filter));
        inventory
                .modules()
                .forEach(module -> new Options(module.binary().launch().options())
                        .filters()
                        .forEach(filter -> given.add("--run_test=" + filter)));
        List<String> nearest = settings.filter()
                .map(filter -> Suggestions.nearest(filter, inventory.modules()))
                .orElse(List.of());
        return Optional.of("No Boost.Test case is left by " + String.join(" and ", given)
                + ". The goal boost-test:list shows what there is."
                + (nearest.isEmpty()
                        ? ""
                        : " A filter names whole paths; the nearest are:"
                                + nearest.stream().map(name -> "\n  " + name).collect(joining())));
    }

    private List<Match> matches(Term term) {
        try {
            List<Match> matches = find(term.text(), inventory.modules(), true);
            if (!matches.isEmpty()) {
                effective.add(term.text());
            }
            return matches;
        } catch (BridgeException e) {
            misses.put(term.text(), String.valueOf(e.getMessage()));
            return List.of();
        }
    }

    private List<Match> find(String text, List<TestModule> modules, boolean mayNameBinary) {
        List<Match> exact = PathMatching.exact(text, modules);
        if (!exact.isEmpty()) {
            return exact;
        }
        String[] parts = text.split("#", 2);
        List<TestModule> called = mayNameBinary
                ? modules.stream()
                        .filter(module -> isCalled(module.binary(), parts[0]))
                        .toList()
                : List.of();
        if (parts.length == 2 && !called.isEmpty()) {
            return find(parts[1].isEmpty() ? "*" : parts[1], called, false);
        }
        Optional<Term.Place> place = new Term(text, false).place();
        List<Match> found = PathMatching.find(text, modules);
        if (found.isEmpty() && place.isPresent()) {
            return new FileMatching(scope).find(place.get(), modules);
        }
        return found.isEmpty()
                ? called.stream()
                        .map(module -> new Match(module.tree().master(), false))
                        .toList()
                : found;
    }

    private static boolean isCalled(Binary binary, String name) {
        NamePattern pattern = new NamePattern(
                name.replaceFirst("^boosttest\\.(shard_\\w+\\.)?", "").replaceFirst("(?i)\\.exe$", ""));
        return pattern.matches(binary.id()) || pattern.matches(binary.fileName());
    }
}
