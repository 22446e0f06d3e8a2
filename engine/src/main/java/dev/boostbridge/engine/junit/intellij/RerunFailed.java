package dev.boostbridge.engine.junit.intellij;

import dev.boostbridge.engine.config.Configuration;
import dev.boostbridge.engine.config.PropertiesFile;
import dev.boostbridge.engine.model.Limits;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.TestExecutionResult;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.MethodSelector;
import org.junit.platform.engine.discovery.UniqueIdSelector;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestExecutionListener;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/**
 * IntelliJ's "Rerun Failed" asks only for the failed tests that are Java methods, so it could turn a red run green.
 * This notes what has failed. When a later run asks for just those methods, the cases that failed beside them are added.
 * Launchers find it as a service; outside IntelliJ it does nothing.
 */
public final class RerunFailed implements TestExecutionListener {
    private static final String OURS = "[engine:boost-test]/";

    // The launcher makes the listener, so only this can tell it that the engine has met IntelliJ.
    private static volatile Optional<Path> file = Optional.empty();

    private final List<FailedMethod> methods = new ArrayList<>();
    private final List<String> cases = new ArrayList<>();
    private boolean hasCases;

    /** @param name the class, a comma and the method, as IntelliJ writes them */
    record FailedMethod(String id, String name) {}

    record Failures(List<FailedMethod> methods, List<String> cases) {
        /** Whether these ids and names of methods are those that failed, no more and no fewer. */
        boolean areAskedFor(List<String> asked) {
            BiPredicate<String, FailedMethod> names =
                    (text, method) -> text.equals(method.name()) || (method.id() + "/").startsWith(text + "/");
            return !asked.isEmpty()
                    && asked.stream().allMatch(text -> methods.stream().anyMatch(method -> names.test(text, method)))
                    && methods.stream().allMatch(method -> asked.stream().anyMatch(text -> names.test(text, method)));
        }
    }

    /** The ids of the cases that belong to this request, if it is a rerun. */
    public static List<UniqueId> droppedFrom(EngineDiscoveryRequest request, Path module) {
        Path noted = Configuration.in(module).workDirectory().resolve("intellij.properties");
        file = Optional.of(noted);
        List<String> asked = Stream.concat(
                        request.getSelectorsByType(UniqueIdSelector.class).stream()
                                .map(id -> id.getUniqueId().toString()),
                        request.getSelectorsByType(MethodSelector.class).stream()
                                .map(method -> method.getClassName() + "," + method.getMethodName()))
                .toList();
        // A click on one method puts its name on the command line. A rerun has its list in a file.
        boolean isClick =
                asked.size() == 1 && System.getProperty("sun.java.command", "").contains(asked.get(0));
        return PropertiesFile.read(noted, RerunFailed::decode)
                .filter(failures -> !isClick && failures.areAskedFor(asked))
                .map(failures -> failures.cases().stream().map(UniqueId::parse).toList())
                .orElse(List.of());
    }

    private static Failures decode(PropertiesFile fields) {
        return new Failures(
                fields.each("methods", method -> new FailedMethod(method.text("id"), method.text("name"))),
                fields.each("cases", one -> one.text("id")));
    }

    @Override
    public synchronized void executionFinished(TestIdentifier test, TestExecutionResult result) {
        if (file.isEmpty()) {
            return;
        }
        boolean isOurs = test.getUniqueId().startsWith(OURS);
        hasCases |= isOurs;
        if (result.getStatus() != TestExecutionResult.Status.FAILED) {
            return;
        }
        if (test.getSource().orElse(null) instanceof MethodSource method) {
            methods.add(new FailedMethod(test.getUniqueId(), method.getClassName() + "," + method.getMethodName()));
        } else if (isOurs) {
            cases.add(test.getUniqueId());
        }
        // A run that is stopped never gets to its end, and its failures can be run again too.
        if (methods.size() + cases.size() <= Limits.FAILURES_SHOWN) {
            save();
        }
    }

    @Override
    public synchronized void testPlanExecutionFinished(TestPlan plan) {
        save();
    }

    /** A run of Java tests alone leaves the note, since the earlier run's tab may still be open. */
    private void save() {
        if (hasCases && file.isPresent()) {
            PropertiesFile fields = new PropertiesFile();
            fields.putEach("methods", methods, (entry, method) -> {
                entry.put("id", method.id());
                entry.put("name", method.name());
            });
            fields.putEach("cases", cases, (entry, id) -> entry.put("id", id));
            fields.write(file.get());
        }
    }
}
