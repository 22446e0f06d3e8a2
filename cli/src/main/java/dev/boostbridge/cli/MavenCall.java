package dev.boostbridge.cli;

import static java.util.stream.Collectors.joining;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Starter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.maven.shared.invoker.DefaultInvocationRequest;
import org.apache.maven.shared.invoker.DefaultInvoker;
import org.apache.maven.shared.invoker.InvocationRequest;
import org.apache.maven.shared.invoker.InvokerLogger;
import org.apache.maven.shared.invoker.MavenInvocationException;
import org.apache.maven.shared.invoker.PrintStreamLogger;

/** Runs a goal through Maven Invoker. It is a class of its own so that a run without Maven loads none of that. */
final class MavenCall {
    private MavenCall() {}

    static void run(Path directory, List<String> words, String profiles) {
        Path maven = Host.findProgram("mvn")
                .orElseThrow(
                        () -> new BridgeException(
                                "The settings in " + directory.resolve("pom.xml")
                                        + " are new, and mvn is not on the PATH to read them. Install Maven, or give --binaries=PATH."));
        List<String> output = new CopyOnWriteArrayList<>();
        InvocationRequest request = new DefaultInvocationRequest()
                .setMavenExecutable(maven.toAbsolutePath().toFile())
                .setBaseDirectory(directory.toFile())
                .setBatchMode(true)
                .setQuiet(profiles.isEmpty())
                .setProfiles(profiles.isEmpty() ? List.of() : List.of(profiles))
                .setOutputHandler(output::add)
                .setErrorHandler(output::add)
                .addArgs(words);
        Starter.optionsForSmallJava()
                .ifPresent(small -> request.setMavenOpts(small + " " + Host.variable("MAVEN_OPTS", Map.of())));
        try {
            if (new DefaultInvoker()
                            .setLogger(new PrintStreamLogger(System.err, InvokerLogger.ERROR))
                            .execute(request)
                            .getExitCode()
                    != 0) {
                throw new BridgeException("Maven cannot read " + directory.resolve("pom.xml") + ":\n"
                        + output.stream()
                                .filter(line -> !line.startsWith("[INFO]"))
                                .takeWhile(line -> !line.contains("To see the full stack trace"))
                                .collect(joining("\n")));
            }
        } catch (MavenInvocationException e) {
            throw new BridgeException("Cannot start " + maven, e);
        }
        // Maven 3 only warns, and the cases would then run with other settings than the user has asked for.
        output.stream()
                .filter(line -> line.contains("could not be activated"))
                .findFirst()
                .ifPresent(warning -> {
                    throw BridgeException.usage(
                            warning.replace("[WARNING] ", "") + " \"mvn help:all-profiles\" shows those that do.");
                });
    }
}
