package dev.boostbridge.engine.junit.surefire;

import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.select.Term;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * What one execution of Surefire or Failsafe asks of a module's cases.
 *
 * @param direct what it takes without a {@code @BoostTests} class, if it is a place for that
 * @param anchored what the {@code @BoostTests} classes that it selects stand for
 * @param hasSuites whether it selects a {@code @Suite}. Only its JVM can tell which classes that takes in.
 * @param patterns those that have to match, if this is where that is checked
 */
public record Demand(Optional<Direct> direct, List<Share> anchored, boolean hasSuites, Optional<Patterns> patterns) {
    /** The expressions of {@code groups} and {@code excludedGroups}. */
    public record Tags(String groups, String excludedGroups) {
        public boolean isEmpty() {
            return groups.isBlank() && excludedGroups.isBlank();
        }
    }

    /**
     * The cases that some patterns select and an execution's tags accept.
     *
     * @param className of the {@code @BoostTests} class, or empty
     * @param ownTags that class's, which count for each of its cases
     */
    public record Share(String className, List<Term> terms, Tags tags, Set<String> ownTags) {
        public Share(List<Term> terms, Tags tags) {
            this("", terms, tags, Set.of());
        }
    }

    /** Which cases an execution takes though they have a verdict from an earlier one. */
    public enum Repeats {
        NONE,
        FAILED,
        ALL
    }

    /**
     * Cases that an execution takes by itself.
     *
     * @param takesClass whether the user's choice of classes leaves it the class that stands for a binary
     * @param reserved what it leaves to other executions, by their names
     * @param excluded what the classes stand for that its patterns exclude
     * @param isAlone whether the build has no Java test or other module that its tags could be meant for
     */
    public record Direct(
            Share share,
            Repeats repeats,
            Predicate<String> takesClass,
            Map<String, List<Share>> reserved,
            List<Share> excluded,
            boolean isAlone) {}

    /**
     * The user's patterns.
     *
     * @param matchJava whether a term stands for Java tests
     * @param matchAnchor whether it stands for a {@code @BoostTests} class
     * @param mustMatch whether a miss fails the build
     * @param spanModules whether a match in any module of the build will do
     */
    public record Patterns(
            List<Term> terms,
            Predicate<Term> matchJava,
            Predicate<Term> matchAnchor,
            boolean mustMatch,
            boolean spanModules) {}

    public boolean isEmpty() {
        return direct.isEmpty() && anchored.isEmpty() && !hasSuites;
    }

    Query query() {
        return new Query(Stream.concat(direct.map(Direct::share).stream(), anchored.stream())
                .map(Share::terms)
                .distinct()
                .toList());
    }

    /** What has to be built and listed. */
    Query reach() {
        return hasSuites ? Query.EVERYTHING : query();
    }

    /** A C++ suite may have the name of a Java test, so the binaries are asked even then. */
    boolean mayBeJavaOnly() {
        return anchored.isEmpty()
                && !hasSuites
                && !query().startsFromEverything()
                && patterns.filter(given -> query().inclusions().stream()
                                .allMatch(term -> given.matchJava().test(term)
                                        && !term.text().equals("*")))
                        .isPresent();
    }
}
