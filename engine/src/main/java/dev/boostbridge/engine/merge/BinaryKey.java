package dev.boostbridge.engine.merge;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Names one binary alike in all parts. */
record BinaryKey(String project, String id) {
    /** Outside a Maven build a project is named after its folder, which may be another on each machine. */
    static BiFunction<String, String, BinaryKey> namingIn(List<Part> parts) {
        Optional<String> only = parts.stream().allMatch(part -> part.projects().count() <= 1)
                ? parts.stream().flatMap(Part::projects).findFirst()
                : Optional.empty();
        return (project, id) -> new BinaryKey(only.orElse(project), id);
    }
}
