package dev.boostbridge.maven;

import static java.util.Objects.requireNonNullElse;

import java.util.function.Consumer;
import org.apache.maven.execution.AbstractExecutionListener;
import org.apache.maven.execution.ExecutionEvent;
import org.apache.maven.execution.ExecutionListener;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.project.MavenProject;

/** Does some work once Surefire has run in a module. A goal bound after it would not run when a test has failed. */
final class AfterSurefire extends ForwardingListener {
    private final MavenProject module;
    private final SurefireSetup surefire;
    private final Consumer<Boolean> work;

    private AfterSurefire(ExecutionListener next, MavenProject module, SurefireSetup surefire, Consumer<Boolean> work) {
        super(next);
        this.module = module;
        this.surefire = surefire;
        this.work = work;
    }

    /** The work is told whether Surefire has failed. */
    static void run(MavenSession session, MavenProject module, SurefireSetup surefire, Consumer<Boolean> work) {
        synchronized (session.getRequest()) {
            ExecutionListener next =
                    requireNonNullElse(session.getRequest().getExecutionListener(), new AbstractExecutionListener());
            session.getRequest().setExecutionListener(new AfterSurefire(next, module, surefire, work));
        }
    }

    @Override
    public void mojoSucceeded(ExecutionEvent event) {
        ended(event, false);
        super.mojoSucceeded(event);
    }

    @Override
    public void mojoFailed(ExecutionEvent event) {
        ended(event, true);
        super.mojoFailed(event);
    }

    private void ended(ExecutionEvent event, boolean hasFailed) {
        MojoExecution execution = event.getMojoExecution();
        if (event.getProject().getId().equals(module.getId())
                && execution.getArtifactId().equals(surefire.plugin().getArtifactId())
                && !execution.getGoal().equals("verify")
                && (execution.getExecutionId().equals(surefire.executionId())
                        || execution.getSource() == MojoExecution.Source.CLI)) {
            work.accept(hasFailed);
        }
    }
}
