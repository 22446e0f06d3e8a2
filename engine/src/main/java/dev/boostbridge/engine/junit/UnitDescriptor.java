package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.select.UniqueIds;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** A suite or a case. */
final class UnitDescriptor extends AbstractTestDescriptor {
    private final TestModule module;
    private final Unit unit;
    private final String reportPrefix;

    /** Reports name it by its path, after the prefix. */
    UnitDescriptor(
            UniqueId id,
            String displayName,
            String reportPrefix,
            TestModule module,
            Unit unit,
            Optional<TestSource> source) {
        super(id, UniqueIds.visible(displayName), source.orElse(null));
        this.module = module;
        this.unit = unit;
        this.reportPrefix = reportPrefix;
    }

    @Override
    public Type getType() {
        return unit.isSuite() ? Type.CONTAINER : Type.TEST;
    }

    @Override
    public Set<TestTag> getTags() {
        List<String> labels = module.labelsOf(unit);
        return labels.isEmpty()
                ? Set.of()
                : labels.stream()
                        .map(Unit::tagOf)
                        .filter(TestTag::isValid)
                        .map(TestTag::create)
                        .collect(toSet());
    }

    @Override
    public String getLegacyReportingName() {
        return reportPrefix + UniqueIds.visible(unit.path());
    }
}
