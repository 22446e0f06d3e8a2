package dev.boostbridge.engine.junit;

import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;

/** A test of any engine, as a launcher knows it. Its source may be null. */
public final class FakeDescriptor extends AbstractTestDescriptor {
    public FakeDescriptor(String id, TestSource source) {
        super(UniqueId.parse(id), id, source);
    }

    @Override
    public Type getType() {
        return Type.TEST;
    }
}
