package dev.boostbridge.engine.cmake;

import static java.util.stream.Collectors.groupingBy;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Launch;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Merges the CTest registrations of one executable. It runs once for each different way in which they start it. */
final class Variants {
    private Variants() {}

    static List<Binary> of(Target target, Path executable, List<Registration> registrations, Launch unregistered) {
        Map<Launch, List<Registration>> byLaunch = registrations.stream()
                .collect(groupingBy(Registration::launch, LinkedHashMap::new, Collectors.toList()));
        if (byLaunch.isEmpty()) {
            return List.of(new Binary(
                    target.name(), executable, unregistered, Optional.empty(), List.of(), target.directories()));
        }
        List<Binary> binaries = new ArrayList<>();
        byLaunch.forEach((launch, group) -> {
            String id = binaries.isEmpty()
                    ? target.name()
                    : target.name() + "_" + group.get(0).name();
            List<Registration> others = binaries.isEmpty()
                    ? registrations.stream()
                            .filter(other -> !group.contains(other))
                            .toList()
                    : List.of();
            List<String> options = new ArrayList<>(launch.options());
            filters(group, binaries.isEmpty(), others).forEach(filter -> options.add("--run_test=" + filter));
            binaries.add(new Binary(
                    id,
                    executable,
                    launch.withOptions(options),
                    timeout(group),
                    disabled(group),
                    target.directories()));
        });
        return binaries;
    }

    /**
     * ManualCases that each name some cases are a way to split a binary, not to choose from it: the
     * first variant also takes the cases that none names. Exclusions are kept.
     */
    private static List<String> filters(List<Registration> group, boolean isFirst, List<Registration> others) {
        if (group.stream().anyMatch(registration -> registration.filters().isEmpty())) {
            return List.of();
        }
        List<String> own = pieces(group).toList();
        if (!isFirst || own.stream().anyMatch(filter -> filter.startsWith("!") || filter.startsWith("+"))) {
            return group.size() == 1
                    ? own
                    : isFirst
                            ? List.of()
                            : own.stream()
                                    .filter(filter -> !filter.startsWith("!"))
                                    .toList();
        }
        if (pieces(others).anyMatch(filter -> own.contains(filter) || filter.startsWith("!"))
                || others.stream().anyMatch(other -> other.filters().isEmpty())) {
            return own;
        }
        return pieces(others)
                .filter(filter -> !filter.startsWith("+"))
                .map(filter -> "!" + filter)
                .toList();
    }

    private static List<String> disabled(List<Registration> group) {
        if (group.stream()
                .anyMatch(registration ->
                        !registration.isDisabled() && registration.filters().isEmpty())) {
            return List.of();
        }
        if (group.stream().allMatch(Registration::isDisabled)
                && group.stream()
                        .anyMatch(registration -> registration.filters().isEmpty()
                                || pieces(List.of(registration)).anyMatch(filter -> filter.startsWith("!")))) {
            return List.of("*");
        }
        return pieces(group.stream().filter(Registration::isDisabled).toList()).toList();
    }

    /** The most generous of the limits, so that no case gets less time than CTest gives it. */
    private static Optional<Duration> timeout(List<Registration> group) {
        List<Optional<Duration>> limits = group.stream()
                .filter(registration -> !registration.isDisabled())
                .map(Registration::timeout)
                .toList();
        return limits.contains(Optional.<Duration>empty())
                ? Optional.empty()
                : limits.stream().flatMap(Optional::stream).max(Comparator.naturalOrder());
    }

    private static Stream<String> pieces(List<Registration> registrations) {
        return registrations.stream()
                .flatMap(registration -> registration.filters().stream())
                .flatMap(filter -> Stream.of(filter.split(":", -1)))
                .filter(piece -> !piece.isEmpty());
    }
}
