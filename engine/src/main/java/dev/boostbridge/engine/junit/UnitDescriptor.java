package dev.boostbridge.engine.junit;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.model.Unit;
import java.io.File;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.TestTag;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.FilePosition;
import org.junit.platform.engine.support.descriptor.FileSource;

/** A suite or a case. */
final class UnitDescriptor extends AbstractTestDescriptor {
    private final Unit unit;

    UnitDescriptor(UniqueId id, String displayName, Unit unit, Optional<TestSource> source) {
        super(id, Address.visible(displayName), source.orElse(null));
        this.unit = unit;
    }

    static TestSource fileSource(File file, int line) {
        return FileSource.from(file, FilePosition.from(line));
    }

    @Override
    public Type getType() {
        return unit.isSuite() ? Type.CONTAINER : Type.TEST;
    }

    @Override
    public Set<TestTag> getTags() {
        List<String> labels = unit.labels();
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
        return Address.visible(unit.path());
    }
}
