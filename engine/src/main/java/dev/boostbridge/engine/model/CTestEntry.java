package dev.boostbridge.engine.model;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * One {@code add_test}, as CTest lists it.
 *
 * @param command never empty; its first word may name a program that does not exist
 * @param environment see {@link Launch#UNSET}
 */
public record CTestEntry(
        String name,
        Location location,
        List<String> command,
        Path directory,
        Map<String, String> environment,
        List<String> labels,
        Optional<Duration> timeout,
        boolean isDisabled,
        Constraints constraints,
        Expectation expectation) {

    /** Whether the two may share a process, given that they start the binary in the same way. */
    public boolean hasRulesOf(CTestEntry other) {
        return constraints.equals(other.constraints) && expectation.equals(other.expectation);
    }

    /** Each word of its command, as the file that it may be. */
    public Stream<Path> files() {
        return command.stream().filter(word -> !word.isEmpty()).flatMap(word -> {
            try {
                return Stream.of(directory.resolve(word).normalize());
            } catch (InvalidPathException e) {
                return Stream.empty();
            }
        });
    }

    /** For an entry that starts a Boost.Test module. */
    public CTestEntry withModuleArgs(List<String> args) {
        return withCommand(Stream.of(command, command.contains("--") ? List.<String>of() : List.of("--"), args)
                .flatMap(List::stream)
                .toList());
    }

    public CTestEntry withCommand(List<String> words) {
        return new CTestEntry(
                name, location, words, directory, environment, labels, timeout, isDisabled, constraints, expectation);
    }

    /** All that decides how it runs and is judged, as a text that is the same in every JVM. */
    public String rules() {
        List<Set<String>> sets = List.of(
                constraints.locks(),
                constraints.after(),
                constraints.setsUp(),
                constraints.requires(),
                constraints.cleansUp(),
                constraints.requiredFiles());
        return List.of(
                        name,
                        command,
                        directory,
                        new TreeMap<>(environment),
                        timeout,
                        isDisabled,
                        List.of(
                                expectation.willFail(),
                                expectation.skipCode(),
                                expectation.pass(),
                                expectation.fail(),
                                expectation.skip()),
                        constraints.processors(),
                        sets.stream().map(TreeSet::new).toList())
                .toString();
    }

    /** Adds variables below its own, which win. */
    public CTestEntry inheriting(Map<String, String> inherited) {
        if (inherited.isEmpty()) {
            return this;
        }
        Map<String, String> merged = new TreeMap<>(inherited);
        merged.putAll(environment);
        return withEnvironment(merged);
    }

    public CTestEntry withEnvironment(Map<String, String> variables) {
        return new CTestEntry(
                name, location, command, directory, variables, labels, timeout, isDisabled, constraints, expectation);
    }

    /**
     * These entries, their fixtures and the entries that they wait for, in the order of {@code all}.
     *
     * @param mayBeAwaited whether {@code DEPENDS} is reason enough to run an entry
     */
    public static List<CTestEntry> withNeeded(
            Collection<CTestEntry> wanted, List<CTestEntry> all, Predicate<CTestEntry> mayBeAwaited) {
        Set<CTestEntry> needed = Collections.newSetFromMap(new IdentityHashMap<>());
        needed.addAll(wanted);
        Set<Constraints> seen = new HashSet<>();
        Deque<CTestEntry> unvisited = new ArrayDeque<>(wanted);
        while (!unvisited.isEmpty()) {
            CTestEntry next = unvisited.remove();
            Constraints own = next.constraints;
            for (CTestEntry other : own.isNone() || next.isDisabled || !seen.add(own) ? List.<CTestEntry>of() : all) {
                // CTest lists a clean-up as depending on all that require its fixture.
                boolean isAwaited =
                        own.after().contains(other.name) && !own.serves(other.constraints) && mayBeAwaited.test(other);
                if ((isAwaited || other.constraints.serves(own)) && needed.add(other)) {
                    unvisited.add(other);
                }
            }
        }
        return all.stream().filter(needed::contains).toList();
    }
}
