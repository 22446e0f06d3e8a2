package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.junit.surefire.MavenBuild;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.BuildFailure;
import org.apache.maven.execution.BuildSuccess;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.MavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutionException;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.project.MavenProject;
import org.eclipse.aether.SessionData;

/**
 * Follows one Maven build. It sees each execution of Surefire and Failsafe just before Maven configures it, so nothing is
 * guessed from the pom; and it sees the ends, which no bound goal would reach after a failure.
 */
final class BuildListener extends ForwardingListener {
    private final MavenBuild build;
    private final Map<String, TestedModule> modules = new ConcurrentHashMap<>();
    private final Map<String, PrepareMojo> bystanders = new ConcurrentHashMap<>();
    private final Set<String> advised = ConcurrentHashMap.newKeySet();
    private final boolean hasSeveralModules;
    private final Notices notices;
    private volatile Optional<Reactor> reactor = Optional.empty();

    private BuildListener(MavenSession session) {
        super(requireNonNullElse(session.getRequest().getExecutionListener(), new AbstractExecutionListener()));
        hasSeveralModules = session.getProjects().size() > 1;
        boolean sharesPage = session.getUserProperties().containsKey(Setting.HTML.key());
        build = new MavenBuild(
                session.getStartTime().toInstant().toEpochMilli(),
                Optional.of(Path.of(session.getExecutionRootDirectory())).filter(root -> sharesPage));
        notices = new MavenNotices();
    }

    /** The first call makes it listen. */
    static BuildListener of(MavenSession session) {
        SessionData data = session.getRepositorySession().getData();
        synchronized (session.getRequest()) {
            if (data.get(BuildListener.class) instanceof BuildListener known) {
                return known;
            }
            BuildListener listener = new BuildListener(session);
            data.set(BuildListener.class, listener);
            session.getRequest().setExecutionListener(listener);
            return listener;
        }
    }

    MavenBuild build() {
        return build;
    }

    /** Lets it do the work of the goal {@code prepare} where that has not run, as before {@code surefire:test}. */
    void preparesThrough(Reactor modulesOfBuild) {
        reactor = Optional.of(modulesOfBuild);
    }

    /** Nothing for a module without cases. It is asked again at each execution, since a later goal may make its binaries. */
    Optional<TestedModule> register(PrepareMojo mojo) {
        if (!mojo.setUp()) {
            bystanders.put(mojo.module.getId(), mojo);
            return Optional.empty();
        }
        return Optional.of(
                modules.computeIfAbsent(mojo.module.getId(), id -> new TestedModule(mojo, build, hasSeveralModules)));
    }

    private Optional<TestedModule> known(ExecutionEvent event) {
        return Optional.ofNullable(modules.get(event.getProject().getId()));
    }

    @Override
    public void mojoStarted(ExecutionEvent event) {
        super.mojoStarted(event);
        MojoExecution goal = event.getMojoExecution();
        Reactor.useLoadedExtension(goal, event.getProject());
        failing(
                event,
                () -> TestExecution.starting(goal, event.getSession())
                        .ifPresentOrElse(
                                execution -> start(execution, event),
                                () -> known(event).ifPresent(module -> {
                                    module.anotherGoalStarts();
                                    // Nothing is published before the audit.
                                    if (Stream.of("install", "deploy")
                                            .anyMatch(phase -> phase.equals(goal.getLifecyclePhase()))) {
                                        module.end();
                                    }
                                })));
    }

    private void start(TestExecution execution, ExecutionEvent event) {
        MavenProject project = event.getProject();
        Optional<TestedModule> module = known(event)
                .or(() -> Optional.ofNullable(bystanders.get(project.getId()))
                        .or(() -> reactor.filter(any -> Modules.isExtended(project))
                                .flatMap(modulesOfBuild -> modulesOfBuild.prepareOf(project)))
                        .flatMap(this::register));
        if (module.isPresent()) {
            module.get().start(execution, event.getMojoExecution(), project);
            return;
        }
        if (!execution.skips()
                && !bystanders.containsKey(project.getId())
                && !Modules.isOn(Setting.SKIP, project, event.getSession())
                && advised.add(project.getId())) {
            Modules.warnOfUntested(project, notices);
        }
        if (!execution.skips() && (execution.isMarkedAsHome() || execution.takesCommandLinesTest())) {
            event.getMojoExecution()
                    .setConfiguration(SurefireOrders.withoutCases(
                                    execution, TestClasses.of(execution, project), build, hasSeveralModules)
                            .dom());
        }
    }

    @Override
    public void mojoSucceeded(ExecutionEvent event) {
        MojoExecution goal = event.getMojoExecution();
        known(event)
                .ifPresent(module -> failing(event, () -> {
                    TestExecution.starting(goal, event.getSession())
                            .ifPresent(execution -> module.finish(execution, false));
                    if (goal.getPlugin().getKey().equals(TestExecution.FAILSAFE)
                            && goal.getGoal().equals("verify")) {
                        module.verified(goal.getExecutionId(), Parameters.of(goal, event.getSession()));
                    }
                }));
        super.mojoSucceeded(event);
    }

    @Override
    public void mojoFailed(ExecutionEvent event) {
        known(event)
                .ifPresent(module -> TestExecution.starting(event.getMojoExecution(), event.getSession())
                        .ifPresent(execution -> module.finish(execution, true)));
        super.mojoFailed(event);
    }

    @Override
    public void projectSucceeded(ExecutionEvent event) {
        known(event).ifPresent(module -> failing(event, module::end));
        super.projectSucceeded(event);
    }

    @Override
    public void projectFailed(ExecutionEvent event) {
        known(event).ifPresent(this::endFailed);
        super.projectFailed(event);
    }

    @Override
    public void sessionEnded(ExecutionEvent event) {
        MavenExecutionResult result = event.getSession().getResult();
        try (build) {
            modules.values().forEach(result.hasExceptions() ? this::endFailed : TestedModule::end);
            // A module that was not reached may have had the match.
            if (result.hasExceptions()) {
                build.stoppedBefore(unreached(event.getSession()), notices);
                noteFailure(event.getSession());
            } else {
                build.requireMatches(notices);
            }
        } catch (BridgeException e) {
            result.addException(new MojoFailureException(e.getMessage()));
        }
        super.sessionEnded(event);
    }

    private void noteFailure(MavenSession session) {
        Function<Setting<?>, Optional<Path>> typed =
                setting -> Optional.ofNullable(session.getUserProperties().getProperty(setting.key()))
                        .filter(name -> !name.isBlank())
                        .map(name -> Path.of(session.getSystemProperties().getProperty("user.dir", ""))
                                .resolve(name)
                                .toAbsolutePath()
                                .normalize());
        build.failed(
                session.getProjects().stream()
                        .filter(project -> session.getResult().getBuildSummary(project) instanceof BuildFailure)
                        .map(MavenProject::getArtifactId)
                        .findFirst(),
                modules.isEmpty() ? List.of() : unreached(session),
                typed.apply(Setting.RECORD)
                        .filter(file -> !MergeMojo.isCalledIn(session)
                                && !typed.apply(Setting.DURATIONS).equals(Optional.of(file))),
                notices);
    }

    /** The modules whose cases a failure has kept from running. */
    private List<String> unreached(MavenSession session) {
        return session.getProjects().stream()
                .filter(project -> !(session.getResult().getBuildSummary(project) instanceof BuildSuccess))
                .filter(project -> Optional.ofNullable(modules.get(project.getId()))
                        .map(module -> !module.hasStarted())
                        .orElse(Modules.isExtended(project) && !bystanders.containsKey(project.getId())))
                .map(MavenProject::getArtifactId)
                .toList();
    }

    /** The build fails anyway, and for a cause that must stay in sight. */
    private void endFailed(TestedModule module) {
        try {
            module.end();
        } catch (BridgeException e) {
            notices.warn(e.getMessage());
        }
    }

    /** Fails the module as a goal would. Maven takes an unchecked exception for a fault of its own, and ends the whole build. */
    private static void failing(ExecutionEvent event, Runnable work) {
        try {
            BridgeMojo.explaining(work);
        } catch (MojoFailureException e) {
            BuildListener.<RuntimeException>throwUndeclared(
                    new LifecycleExecutionException(event.getMojoExecution(), event.getProject(), e));
        }
    }

    @SuppressWarnings("unchecked")
    private static <E extends Exception> void throwUndeclared(Exception e) throws E {
        throw (E) e;
    }
}
