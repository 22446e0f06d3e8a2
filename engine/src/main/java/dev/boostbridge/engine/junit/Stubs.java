package dev.boostbridge.engine.junit;

import dev.boostbridge.BoostCase;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.report.JavaNames;
import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.MethodSource;

/** Finds the generated methods that stand for cases, for launchers that address only real methods. */
final class Stubs implements StandIns {
    private final Map<Unit, Map<String, Method>> methodsBySuite = new HashMap<>();

    static Optional<Address> addressOf(Method method) {
        return Optional.ofNullable(method.getAnnotation(BoostCase.class))
                .map(stub -> new Address(stub.binary(), stub.path(), false));
    }

    @Override
    public Optional<TestSource> of(Plan plan, Unit unit) {
        return Optional.ofNullable(methodsBySuite
                        .computeIfAbsent(unit.suite(), suite -> methods(plan.binary(), suite))
                        .get(unit.path()))
                .map(MethodSource::from);
    }

    private static Map<String, Method> methods(Binary binary, Unit suite) {
        Map<String, Method> methods = new HashMap<>();
        try {
            for (Method method : Class.forName(
                            JavaNames.stub(binary, suite),
                            false,
                            Thread.currentThread().getContextClassLoader())
                    .getDeclaredMethods()) {
                addressOf(method).ifPresent(address -> methods.put(address.path(), method));
            }
        } catch (ClassNotFoundException e) {
            // The suite is newer than the stubs. Its cases keep their C++ sources.
        }
        return methods;
    }
}
