package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.Term;
import dev.boostbridge.engine.select.UniqueIds;
import java.util.List;
import java.util.Optional;
import org.junit.platform.engine.UniqueId;

/**
 * A binary or one of its units, as a unique id spells it.
 *
 * @param isProblem whether it is the further test that stands for a problem or a correction there
 */
record Address(String binary, String path, boolean isProblem) {
    static final String BINARY = "binary";
    static final String PROBLEM = "problem";

    static Address of(UniqueId id, UniqueId engineId) {
        List<UniqueId.Segment> segments = id.getSegments()
                .subList(engineId.getSegments().size(), id.getSegments().size());
        String path = segments.stream()
                .skip(1)
                .filter(segment -> !segment.getType().equals(PROBLEM))
                .map(UniqueId.Segment::getValue)
                .collect(joining("/"));
        return new Address(
                segments.get(0).getValue(),
                path,
                segments.get(segments.size() - 1).getType().equals(PROBLEM));
    }

    static UniqueId append(UniqueId parent, Unit unit) {
        return parent.append(unit.isSuite() ? "suite" : "case", UniqueIds.visible(unit.name()));
    }

    Term toTerm(boolean isNamed) {
        return Term.exactly(binary, path, isNamed);
    }

    Optional<Unit> in(TestModule module) {
        if (!module.id().equals(binary)) {
            return Optional.empty();
        }
        return path.isEmpty()
                ? Optional.of(module.tree().master())
                : module.tree().find(path);
    }
}
