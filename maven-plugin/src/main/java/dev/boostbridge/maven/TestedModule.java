package dev.boostbridge.maven;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.junit.surefire.Demand;
import dev.boostbridge.engine.junit.surefire.MavenBuild;
import dev.boostbridge.engine.junit.surefire.SurefireRun;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.select.Term;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/** Takes one module with Boost.Test cases through its executions of Surefire and Failsafe. */
final class TestedModule {
    private final PrepareMojo mojo;
    private final MavenBuild build;
    private final boolean hasSeveralModules;
    private final SurefireRun run;
    private final List<TestExecution> planned;
    private final Placement placement;
    private final Set<String> started = new HashSet<>();
    private final Map<String, Orders> ordersByConfiguration = new HashMap<>();
    private final Set<String> failedInFailsafe = new HashSet<>();
    private Optional<Loan> loan = Optional.empty();

    /** How an execution was changed. */
    private record Orders(Xpp3Dom configuration, Map<String, String> classPath) {}

    TestedModule(PrepareMojo mojo, MavenBuild build, boolean hasSeveralModules) {
        this.mojo = mojo;
        this.build = build;
        this.hasSeveralModules = hasSeveralModules;
        run = new SurefireRun(build, mojo.display());
        planned = mojo.plannedExecutions();
        placement = new Placement(planned, Term.parse(mojo.configuredPatterns()), hasSeveralModules);
    }

    /** Builds now, unless the tests seem to be skipped. An execution that runs all the same builds for itself. */
    void prepare() {
        planned.stream()
                .filter(execution -> !execution.skips() && (!execution.isFailsafe() || execution.isMarkedAsHome()))
                .findFirst()
                .filter(execution -> !mojo.project().isSkipped())
                .ifPresent(execution -> {
                    Demand demand = placement.of(execution, TestClasses.of(execution, mojo.module));
                    if (!demand.isEmpty()) {
                        run.prepare(projectFor(execution), demand);
                    }
                });
    }

    boolean hasStarted() {
        return !started.isEmpty();
    }

    void anotherGoalStarts() {
        run.expire();
    }

    /** @param module as Maven has it now, which is a copy in a forked lifecycle */
    void start(TestExecution execution, MojoExecution goal, MavenProject module) {
        started.add(execution.name());
        if (execution.skips()) {
            return;
        }
        try {
            // Surefire passes over a configuration that it has run before, so an equal one has to stay equal.
            String key = execution.plugin().getKey() + execution.parameters().configuration();
            SurefireSwitches switches =
                    new SurefireSwitches(execution, module, mojo.getLog().isDebugEnabled());
            Orders orders = ordersByConfiguration.get(key);
            if (orders == null) {
                orders = ordersFor(execution, switches);
                ordersByConfiguration.put(key, orders);
            } else {
                SurefireRun.withhold(projectFor(execution), switches);
            }
            if (!orders.classPath().isEmpty() || module.getArtifactMap().containsKey(TestClasspath.ENGINE)) {
                mojo.testJvm().requireModern(execution);
            }
            if (!orders.classPath().isEmpty()) {
                loan = Optional.of(Loan.of(orders.classPath(), module, mojo.session, mojo.repositories));
            }
            goal.setConfiguration(orders.configuration());
        } catch (BridgeException e) {
            run.abort(e);
            throw e;
        }
    }

    private Orders ordersFor(TestExecution execution, SurefireSwitches switches) {
        Project project = projectFor(execution);
        JavaTests java = TestClasses.of(execution, switches.module());
        TestClasspath classPath = TestClasspath.of(switches.module());
        // Surefire refuses tags where it finds no framework, and they may be there for the cases alone.
        boolean needsEngine = !execution.tags().isEmpty()
                && !classPath.hasFramework()
                && execution.obstacle().isEmpty();
        Config config;
        Optional<Demand> demand = project.isSkipped() ? Optional.empty() : Optional.of(placement.take(execution, java));
        if (demand.isEmpty()) {
            SurefireRun.withhold(project, switches);
            config = SurefireOrders.withoutCases(execution, java, build, hasSeveralModules);
        } else if (demand.get().isEmpty()) {
            SurefireRun.standAside(project, switches);
            config = SurefireOrders.withoutCases(execution, java, build, hasSeveralModules);
        } else {
            List<String> markers = run.offer(project, demand.get(), switches);
            if (!markers.isEmpty() && execution.obstacle().isPresent()) {
                throw new BridgeException(execution.obstacle().get());
            }
            config = SurefireOrders.of(execution, java, markers);
            needsEngine |= !markers.isEmpty() || demand.get().hasSuites();
        }
        if (needsEngine && !classPath.hasFramework() && !java.isEmpty() && SurefireWiring.hadPlainTests(execution)) {
            TestClasses.plainTestOf(execution, switches.module(), java.selectedIn(execution))
                    .ifPresent(file -> {
                        throw new BridgeException(
                                file
                                        + " is a test without a framework, which Surefire cannot run beside Boost.Test cases. Add JUnit as a test dependency, and @Test to its methods.");
                    });
        }
        return new Orders(config.dom(), needsEngine ? classPath.missing(mojo.version, execution) : Map.of());
    }

    void finish(TestExecution execution, boolean hasFailed) {
        loan.ifPresent(Loan::end);
        loan = Optional.empty();
        boolean hasFailures = run.takeBack(hasFailed) > 0;
        if (execution.isFailsafe()) {
            // Its verdict comes in its goal verify, after the clean-up.
            if (hasFailures) {
                failedInFailsafe.add(execution.id());
            }
        } else if (!hasFailed) {
            requireNoFailure(hasFailures, execution.parameters());
            if (failedInFailsafe.isEmpty()
                    && planned.stream().allMatch(other -> started.contains(other.name()) && !other.isFailsafe())) {
                end();
            }
        }
    }

    /** Failsafe's goal verify has passed. */
    void verified(String executionId, Parameters parameters) {
        requireNoFailure(
                failedInFailsafe.remove(executionId)
                        && Stream.of("skip", "skipTests", "skipITs").noneMatch(parameters::isTrue),
                parameters);
    }

    /** Surefire takes a case that is named "null", for one, for a flake when it has failed every time. */
    private static void requireNoFailure(boolean hasFailures, Parameters parameters) {
        if (hasFailures && !parameters.isTrue("testFailureIgnore")) {
            throw new BridgeException(
                    "A Boost.Test case or binary has failed, yet Surefire has passed. \"mvn boost-test:run\" shows the failures.");
        }
    }

    /** Throws unless each case has a verdict. */
    void end() {
        run.end();
    }

    private Project projectFor(TestExecution execution) {
        return mojo.project(execution.parameters().entriesOf("environmentVariables"));
    }
}
