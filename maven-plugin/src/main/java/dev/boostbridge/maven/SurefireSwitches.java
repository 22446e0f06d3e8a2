package dev.boostbridge.maven;

import dev.boostbridge.engine.junit.surefire.SurefireRun;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.maven.project.MavenProject;

/** What the engine has to know of an execution that is starting. */
record SurefireSwitches(TestExecution execution, MavenProject module, boolean isDebugging)
        implements SurefireRun.Switches {
    @Override
    public String id() {
        return execution.id();
    }

    @Override
    public Path testClasses() {
        return TestClasses.folderOf(execution, module);
    }

    @Override
    public Path reportOf(String className) {
        String suffix = execution.parameters().text("reportNameSuffix");
        return module.getBasedir()
                .toPath()
                .resolve(execution.parameters().text("reportsDirectory"))
                .resolve("TEST-" + className + (suffix.isEmpty() ? "" : "-" + suffix) + ".xml");
    }

    @Override
    public int reruns() {
        String count = execution.parameters().text("rerunFailingTestsCount");
        return count.matches("\\d{1,9}") ? Integer.parseInt(count) : 0;
    }

    /** Without the extension, a later Surefire may run without this plugin. An engine that the pom names then says so. */
    @Override
    public boolean removesClasses() {
        return Modules.isExtended(module);
    }

    @Override
    public String whyNot(String className) {
        Parameters parameters = execution.parameters();
        String included = String.join(",", parameters.list("includeJUnit5Engines"));
        Optional<String> exclude = new ClassChoice(execution)
                .excludeOf(ClassChoice.fileOf(className))
                .filter(any -> execution.patterns().isEmpty());
        String cause;
        if (!included.isEmpty() && !included.contains("boost-test")) {
            cause = "Its includeJUnit5Engines lacks the engine boost-test. Add that.";
        } else if (String.join(",", parameters.list("excludeJUnit5Engines")).contains("boost-test")) {
            cause = "Its excludeJUnit5Engines has the engine boost-test. Remove that.";
        } else if (exclude.isPresent()) {
            cause = "Its exclude " + exclude.get() + " matches the class " + className
                    + ", which stands for the binary. Narrow that exclude.";
        } else if (!parameters.list("classpathDependencyExcludes").isEmpty()
                || !parameters.text("classpathDependencyScopeExclude").isEmpty()) {
            cause = "It leaves dependencies off the class path, and may so have lost the engine boost-test or JUnit.";
        } else {
            cause =
                    "Its JVM may have ended early, or it filters classes or engines. mvn -X shows how it is configured.";
        }
        return execution.name() + " was to run them. " + cause;
    }
}
