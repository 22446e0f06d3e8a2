package dev.boostbridge.maven;

import dev.boostbridge.engine.junit.surefire.Demand;
import dev.boostbridge.engine.report.JavaNames;
import dev.boostbridge.engine.select.Term;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * Decides what each execution of a module asks of its cases. A case goes where a Java test with its tags would:
 *
 * <ul>
 *   <li>An execution gets the cases of the {@code @BoostTests} classes that it selects.
 *   <li>The first of Surefire's is the home of all others, but for those that a class reserves for another execution.
 *   <li>What is left goes to each execution that would take an ordinary test, or has patterns or groups of its own.
 * </ul>
 */
final class Placement {
    private final List<TestExecution> planned;
    private final List<Term> configured;
    private final boolean hasSeveralModules;
    private final Map<String, List<Demand.Share>> promised = new HashMap<>();
    private final Set<String> patternsSeen = new HashSet<>();
    private boolean hasHome;

    /** @param configured the patterns of the plugin's own block, for where the user gives none */
    Placement(List<TestExecution> planned, List<Term> configured, boolean hasSeveralModules) {
        this.planned = planned;
        this.configured = configured;
        this.hasSeveralModules = hasSeveralModules;
    }

    /** The demand of an execution that starts now. */
    Demand take(TestExecution execution, JavaTests java) {
        Demand demand = of(execution, java);
        hasHome |= isHome(execution);
        patternsSeen.add(execution.patterns());
        demand.direct()
                .ifPresent(direct -> direct.reserved()
                        .forEach((name, shares) -> promised.put(
                                name,
                                shares.stream()
                                        .filter(share -> !share.className().isEmpty())
                                        .toList())));
        return demand;
    }

    Demand of(TestExecution execution, JavaTests java) {
        List<Term> own = Term.parse(execution.patterns());
        List<Term> terms = !own.isEmpty() ? own : execution.isMarkedAsHome() ? homesPatterns(execution) : configured;
        ClassChoice choice = new ClassChoice(execution);
        Predicate<String> isSelected = java.selectedIn(execution);
        boolean isDirect = isHome(execution) || takesLeftovers(execution, own, choice, java);
        List<Demand.Share> anchored = new ArrayList<>();
        // The block's own selection holds against a class that is there for an IDE.
        if (!isHome(execution) || !own.isEmpty() || configured.stream().allMatch(Term::excludes)) {
            anchored.addAll(sharesOf(java.anchors(isSelected), execution, terms));
        }
        // Others have left these cases out on a forecast, so they run here even if it was wrong.
        if (own.isEmpty() && !choice.isNarrowed()) {
            promised.getOrDefault(execution.name(), List.of()).stream()
                    .filter(share -> !anchored.contains(share))
                    .forEach(anchored::add);
        }
        boolean namesTests = !own.stream().allMatch(Term::excludes);
        Demand.Direct direct = new Demand.Direct(
                new Demand.Share(terms, execution.tags()),
                repeatsOf(execution, namesTests),
                own.isEmpty() ? classesOf(choice) : className -> true,
                reservedBeside(execution, namesTests, java),
                namesTests || own.isEmpty()
                        ? List.of()
                        : sharesOf(java.anchors(isSelected.negate()), execution, List.of()),
                java.isEmpty() && !hasSeveralModules);
        return new Demand(
                Optional.of(direct).filter(any -> isDirect),
                anchored,
                java.hasSuite(isSelected),
                !own.isEmpty() || isHome(execution)
                        ? Optional.of(patternsOf(
                                execution, terms, java, hasSeveralModules && execution.takesCommandLinesTest()))
                        : Optional.empty());
    }

    static Demand.Patterns patternsOf(TestExecution execution, List<Term> terms, JavaTests java, boolean spanModules) {
        // Exclusions alone have matched where they leave a test.
        boolean leavesJava = !terms.isEmpty() && terms.stream().allMatch(Term::excludes) && java.anyIsSelectedBy(terms);
        return new Demand.Patterns(
                terms,
                term -> leavesJava || java.matchesJava(term),
                java::matchesAnchor,
                execution.mustMatch(),
                spanModules);
    }

    /** The build has gone on after a failure, so that was tolerated. A Java test would now fail here. */
    private Demand.Repeats repeatsOf(TestExecution execution, boolean namesTests) {
        if (namesTests && !patternsSeen.contains(execution.patterns())) {
            return Demand.Repeats.ALL;
        }
        return execution.toleratesFailures() ? Demand.Repeats.NONE : Demand.Repeats.FAILED;
    }

    private boolean isHome(TestExecution execution) {
        if (execution.isMarkedAsHome()) {
            return true;
        }
        ClassChoice choice = new ClassChoice(execution);
        boolean isSwitchedOff = execution.patterns().isEmpty()
                && choice.excludeOf(JavaNames.MARKER_PACKAGE + "/any.class").isPresent()
                && choice.excludesOrdinaryTests();
        return !hasHome && !execution.isFailsafe() && !isSwitchedOff;
    }

    private boolean takesLeftovers(TestExecution execution, List<Term> own, ClassChoice choice, JavaTests java) {
        if (execution.obstacle().isPresent()) {
            return false;
        }
        if (!own.isEmpty()) {
            // The cases need no build for a run of classes that Failsafe knows.
            return !execution.isFailsafe()
                    || own.stream()
                            .anyMatch(term -> term.excludes()
                                    ? own.stream().allMatch(Term::excludes)
                                    : !java.matchesJava(term) && !java.matchesAnchor(term));
        }
        boolean hasGroupsOfItsOwn = !execution.tags().groups().isEmpty()
                && planned.stream()
                        .filter(other -> !other.isFailsafe())
                        .limit(1)
                        .noneMatch(home -> home.tags().equals(execution.tags()));
        return choice.takesOrdinaryTests() || hasGroupsOfItsOwn;
    }

    /** Failsafe with the mark of a home takes {@code -Dtest} for its cases. */
    private List<Term> homesPatterns(TestExecution home) {
        List<Term> typed = Term.parse(home.commandLine().getProperty("test", ""));
        return typed.isEmpty() ? configured : typed;
    }

    /** A binary's class is left out without a word only by what would leave out any Java test. */
    private static Predicate<String> classesOf(ClassChoice choice) {
        return className -> {
            String file = ClassChoice.fileOf(className);
            return (!choice.isNarrowed()
                            || choice.takesOrdinaryTests()
                            || choice.takes().test(file))
                    && !(choice.excludesOrdinaryTests()
                            && choice.excludeOf(file).isPresent());
        };
    }

    /** A name takes a case from its class's execution, as it would a Java test; it takes none from a marked home. */
    private Map<String, List<Demand.Share>> reservedBeside(
            TestExecution execution, boolean namesTests, JavaTests java) {
        Map<String, List<Demand.Share>> reserved = new LinkedHashMap<>();
        for (TestExecution other : planned) {
            boolean isSame = other.name().equals(execution.name())
                    || (execution.id().equals("default-cli") && other.id().equals("default-test"));
            // A pom skips default-test to replace it.
            if (isSame || (other.id().equals("default-test") && other.skips())) {
                continue;
            }
            if (other.isMarkedAsHome()) {
                if (!execution.isMarkedAsHome() && !(execution.isFailsafe() && namesTests)) {
                    reserved.put(other.name(), List.of(new Demand.Share(homesPatterns(other), other.tags())));
                }
            } else if (!namesTests) {
                reserved.put(
                        other.name(),
                        sharesOf(java.anchorsWithSuites(new ClassChoice(other).takes()), other, configured));
            }
        }
        return reserved;
    }

    private static List<Demand.Share> sharesOf(
            List<JavaTests.Anchor> anchors, TestExecution execution, List<Term> terms) {
        return anchors.stream()
                .map(anchor -> new Demand.Share(
                        anchor.className(),
                        Stream.concat(
                                        Term.parse(anchor.patterns()).stream(),
                                        terms.stream().filter(Term::excludes))
                                .toList(),
                        execution.tags(),
                        anchor.tags()))
                .toList();
    }
}
