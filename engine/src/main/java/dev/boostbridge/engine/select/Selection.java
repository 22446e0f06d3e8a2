package dev.boostbridge.engine.select;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Claims;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;

/** What a query and the settings select from a project's binaries. */
public final class Selection {
    private final Inventory inventory;
    private final Query query;
    private final Settings settings;
    private final SourceLookup lookup;
    private final Map<String, ChosenCases> chosen = new LinkedHashMap<>();
    private final Map<Term, String> reasonsOfMisses = new HashMap<>();
    private final Set<Term> matched = new HashSet<>();
    private final List<Plan> whole = new ArrayList<>();
    private final List<Plan> plans = new ArrayList<>();

    public Selection(Inventory inventory, Query query, Settings settings, SourceLookup lookup) {
        this.inventory = inventory;
        this.query = query;
        this.settings = settings;
        this.lookup = lookup;
        inventory.modules().forEach(module -> chosen.put(module.id(), new ChosenCases(module)));
        query.lists().forEach(this::choose);
        addFixtures();
        for (ChosenCases cases : chosen.values()) {
            Plan plan = cases.plan(settings);
            if (!plan.cases().isEmpty()) {
                whole.add(plan);
                plans.add(plan);
            }
        }
    }

    /** For each binary, the cases that the query names, without prerequisites and fixtures. */
    public static Map<String, Set<Unit>> casesOf(Inventory inventory, Query query, SourceLookup lookup) {
        Map<String, Set<Unit>> cases = new HashMap<>();
        if (query.startsFromEverything()) {
            inventory
                    .modules()
                    .forEach(module ->
                            cases.put(module.id(), new HashSet<>(module.tree().cases())));
        }
        for (Term term : query.terms().stream()
                .sorted(Comparator.comparing(Term::excludes))
                .toList()) {
            try {
                for (Match match : new TermMatching(lookup).find(term, inventory.modules())) {
                    Set<Unit> own = cases.computeIfAbsent(match.module().id(), id -> new HashSet<>());
                    match.unit().cases().forEach(term.excludes() ? own::remove : own::add);
                }
            } catch (BridgeException e) {
                // The term's file may belong to a binary that this run has not built, so that is no error.
            }
        }
        return cases;
    }

    /** Narrows each plan. A term whose cases are all taken away here still counts as matched. */
    public void narrow(UnaryOperator<Plan> narrowing) {
        plans.replaceAll(narrowing);
        plans.removeIf(plan -> plan.cases().isEmpty());
    }

    private void choose(List<Term> terms) {
        Map<String, BitSet> byBinary = new HashMap<>();
        if (terms.stream().allMatch(Term::excludes)) {
            inventory
                    .modules()
                    .forEach(module -> byBinary.put(
                            module.id(), (BitSet) module.claims().byDefault().clone()));
        }
        for (Term term : terms) {
            if (!term.excludes()) {
                include(term, byBinary);
            }
        }
        for (Term term : terms) {
            for (Match match : term.excludes() ? matches(term) : List.<Match>of()) {
                matched.add(term);
                BitSet cases = byBinary.getOrDefault(match.module().id(), new BitSet());
                match.unit().cases().forEach(unit -> cases.clear(unit.index()));
            }
        }
        byBinary.forEach((id, cases) -> requireNonNull(chosen.get(id)).addAll(cases));
    }

    /** Adds the term's cases. Those that CTest's entries leave out are added only if the term matches no others. */
    private void include(Term term, Map<String, BitSet> byBinary) {
        List<Match> matches = matches(term);
        boolean hasDefault = matches.stream()
                .anyMatch(match ->
                        match.unit().cases().stream().anyMatch(match.module().claims()::isDefault));
        for (Match match : matches) {
            Claims claims = match.module().claims();
            for (Unit unit : match.unit().cases()) {
                if (hasDefault
                        ? claims.isDefault(unit)
                        : claims.isOnRequest(unit)
                                && (match.isNamed() || !match.module().isCommands())) {
                    byBinary.computeIfAbsent(match.module().id(), id -> new BitSet())
                            .set(unit.index());
                    matched.add(term);
                }
            }
            if (match.isNamed()) {
                requireNonNull(chosen.get(match.module().id())).switchOn(match.unit(), match.unit(), lookup.sources());
            }
        }
    }

    private List<Match> matches(Term term) {
        try {
            return new TermMatching(lookup).find(term, inventory.modules());
        } catch (BridgeException e) {
            reasonsOfMisses.put(term, e.getMessage());
            return List.of();
        }
    }

    /** The cases that set up or clean up the fixtures of the chosen ones are reported too. */
    private void addFixtures() {
        List<CTestEntry> fixtures = new ArrayList<>();
        for (TestModule module : inventory.modules()) {
            module.claims()
                    .entries()
                    .filter(entry -> entry.constraints().isFixture())
                    .forEach(fixtures::add);
        }
        if (fixtures.isEmpty()) {
            return;
        }
        List<CTestEntry> wanted =
                chosen.values().stream().flatMap(ChosenCases::entries).toList();
        List<CTestEntry> needed = new ArrayList<>(CTestEntry.withNeeded(wanted, fixtures, entry -> false));
        needed.removeAll(wanted);
        for (TestModule module : inventory.modules()) {
            BitSet cases = new BitSet();
            module.claims().all().stream()
                    .filter(claim -> needed.contains(claim.entry()))
                    .flatMap(claim -> claim.cases().stream())
                    .filter(module.claims()::isDefault)
                    .forEach(unit -> cases.set(unit.index()));
            requireNonNull(chosen.get(module.id())).addAll(cases);
        }
    }

    public Inventory inventory() {
        return inventory;
    }

    /** One for each binary that has something to report. */
    public List<Plan> plans() {
        return plans;
    }

    /** The plans before anything has narrowed them. */
    public List<Plan> whole() {
        return whole;
    }

    /** The binaries that could not be listed, unless every term is about another binary. */
    public List<BrokenBinary> broken() {
        List<BrokenBinary> broken = new ArrayList<>();
        for (BrokenBinary entry : inventory.broken()) {
            if (query.lists().stream().anyMatch(terms -> mayHaveCasesOf(entry.binary(), terms))) {
                broken.add(entry);
            }
        }
        return broken;
    }

    private boolean mayHaveCasesOf(Binary binary, List<Term> terms) {
        return terms.stream().noneMatch(term -> term.excludes() && TermMatching.isCalled(binary, term.text()))
                && (terms.stream().allMatch(Term::excludes)
                        || terms.stream().anyMatch(term -> !term.excludes() && !isAboutAnother(term, binary)));
    }

    private boolean isAboutAnother(Term term, Binary binary) {
        String qualifier = term.text().split("#", -1)[0];
        return !TermMatching.isCalled(binary, qualifier)
                && (term.kind() != Term.Kind.PATTERN
                        || inventory.modules().stream()
                                .anyMatch(module -> TermMatching.isCalled(module.binary(), qualifier)));
    }

    public Query query() {
        return query;
    }

    Settings settings() {
        return settings;
    }

    /** Whether it has no case even before a shard or {@code boost.test.only} narrows it. */
    public boolean isEmpty() {
        return whole.isEmpty();
    }

    /** False for a folder or a data file, since any binary may have more of their cases, or a unit of that name. */
    public boolean hasMatchedEachTermByName() {
        TermMatching matching = new TermMatching(lookup);
        return query.terms().stream()
                .allMatch(term -> matched.contains(term)
                        && (term.place().isPresent()
                                || !matching.findByName(term, inventory.modules())
                                        .isEmpty()));
    }

    boolean hasMatched(Term term) {
        return matched.contains(term);
    }

    Optional<String> reasonOfMiss(Term term) {
        return Optional.ofNullable(reasonsOfMisses.get(term));
    }
}
