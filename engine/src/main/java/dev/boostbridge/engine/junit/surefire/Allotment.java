package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.select.SourceLookup;
import dev.boostbridge.engine.select.Term;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Decides which of the selected cases one execution gets. */
final class Allotment {
    private final Inventory inventory;
    private final SourceLookup lookup;
    private final Demand demand;
    private final Account account;
    private final IdentityHashMap<Demand.Share, Reach> reaches = new IdentityHashMap<>();
    private final Map<String, Integer> leftTo = new LinkedHashMap<>();

    Allotment(Inventory inventory, SourceLookup lookup, Demand demand, Account account) {
        this.inventory = inventory;
        this.lookup = lookup;
        this.demand = demand;
        this.account = account;
    }

    /** @param className stands for the plan's binary */
    Plan narrow(Plan plan, String className) {
        Optional<Demand.Direct> direct =
                demand.direct().filter(own -> own.takesClass().test(className));
        List<Unit> kept = new ArrayList<>();
        for (Unit unit : plan.cases()) {
            if (anyTakes(demand.anchored(), plan.module(), unit)
                    || (direct.isPresent() && takesDirectly(direct.get(), plan.module(), unit))) {
                kept.add(unit);
            }
        }
        return kept.size() == plan.cases().size() ? plan : plan.narrowedTo(kept);
    }

    /** How many cases were left to each other execution. */
    Map<String, Integer> leftTo() {
        return leftTo;
    }

    private boolean takesDirectly(Demand.Direct direct, TestModule module, Unit unit) {
        // A selected class decides on its own cases, unless a pattern asks for them too.
        boolean isAnchors =
                demand.anchored().stream().anyMatch(share -> reachOf(share).names(module, unit))
                        && (direct.share().terms().stream().allMatch(Term::excludes)
                                || !reachOf(direct.share()).names(module, unit));
        if (isAnchors
                || !reachOf(direct.share()).accepts(module, unit)
                || anyTakes(direct.excluded(), module, unit)
                || !account.mayRun(module.id(), unit, direct.repeats())) {
            return false;
        }
        for (Map.Entry<String, List<Demand.Share>> other : direct.reserved().entrySet()) {
            if (anyTakes(other.getValue(), module, unit)) {
                leftTo.merge(other.getKey(), 1, Integer::sum);
                return false;
            }
        }
        return true;
    }

    private boolean anyTakes(List<Demand.Share> shares, TestModule module, Unit unit) {
        for (Demand.Share share : shares) {
            if (reachOf(share).names(module, unit) && reachOf(share).accepts(module, unit)) {
                return true;
            }
        }
        return false;
    }

    private Reach reachOf(Demand.Share share) {
        return reaches.computeIfAbsent(share, Reach::new);
    }

    /** Matches a share's patterns once, and only if that is needed. */
    private final class Reach {
        private final List<Term> terms;
        private final @Nullable TagRule tags;
        private @Nullable Map<String, Set<Unit>> named;

        Reach(Demand.Share share) {
            terms = share.terms();
            tags = share.tags().isEmpty() ? null : new TagRule(share.tags(), share.ownTags());
        }

        boolean names(TestModule module, Unit unit) {
            if (named == null) {
                named = Selection.casesOf(inventory, Query.of(terms), lookup);
            }
            return named.getOrDefault(module.id(), Set.of()).contains(unit);
        }

        boolean accepts(TestModule module, Unit unit) {
            return tags == null || tags.accepts(module.labelsOf(unit));
        }
    }
}
