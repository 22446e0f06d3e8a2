package dev.boostbridge.engine.junit.surefire;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Unit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;

/** Asks JUnit's own filters whether an execution's tags accept a test. */
final class TagRule {
    private final List<PostDiscoveryFilter> filters = new ArrayList<>();
    private final Set<String> ownTags;
    private final Map<List<String>, Boolean> answers = new HashMap<>();

    TagRule(Demand.Tags tags, Set<String> ownTags) {
        this.ownTags = ownTags;
        add(tags.groups(), TagFilter::includeTags);
        add(tags.excludedGroups(), TagFilter::excludeTags);
    }

    private void add(String list, Function<List<String>, PostDiscoveryFilter> kind) {
        List<String> expressions = Stream.of(list.split(",", -1))
                .map(String::strip)
                .filter(expression -> !expression.isEmpty())
                .toList();
        try {
            if (!expressions.isEmpty()) {
                filters.add(kind.apply(expressions));
            }
        } catch (JUnitException e) {
            // It is written for another framework, so it leaves out no case.
        }
    }

    boolean accepts(List<String> labels) {
        return answers.computeIfAbsent(labels, key -> {
            TestDescriptor test = new Tagged(Stream.concat(labels.stream(), ownTags.stream()));
            return filters.stream().allMatch(filter -> filter.apply(test).included());
        });
    }

    private static final class Tagged extends AbstractTestDescriptor {
        private final Set<TestTag> tags;

        Tagged(Stream<String> labels) {
            super(UniqueId.forEngine("boost-test"), "a case");
            tags = labels.map(Unit::tagOf)
                    .filter(TestTag::isValid)
                    .map(TestTag::create)
                    .collect(toSet());
        }

        @Override
        public Set<TestTag> getTags() {
            return tags;
        }

        @Override
        public Type getType() {
            return Type.TEST;
        }
    }
}
