package dev.boostbridge.maven;

import dev.boostbridge.engine.model.BridgeException;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.PluginParameterExpressionEvaluator;
import org.codehaus.plexus.component.configurator.expression.ExpressionEvaluationException;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** The parameters of a goal, read as Maven gives them to it. */
record Parameters(Xpp3Dom configuration, Evaluator evaluator) {
    /** Resolves {@code ${...}}; nothing for a property that is not set. */
    interface Evaluator {
        Optional<String> evaluate(String expression);

        static Evaluator of(MavenSession session, MojoExecution execution) {
            PluginParameterExpressionEvaluator maven = new PluginParameterExpressionEvaluator(session, execution);
            return expression -> {
                try {
                    return Optional.ofNullable(maven.evaluate(expression)).map(Object::toString);
                } catch (ExpressionEvaluationException e) {
                    throw new BridgeException("Cannot evaluate " + expression, e);
                }
            };
        }
    }

    /** Of a goal that Maven has planned. */
    static Parameters of(MojoExecution goal, MavenSession session) {
        return new Parameters(new Config(goal.getConfiguration()).dom(), Evaluator.of(session, goal));
    }

    /** As it is written, before any expression in it is resolved. */
    String source(String name) {
        return child(name).map(Xpp3Dom::getValue).orElse("").strip();
    }

    /** Empty if it has no value and no default. */
    String text(String name) {
        return child(name)
                .flatMap(child -> evaluated(child.getValue()).or(() -> evaluated(child.getAttribute("default-value"))))
                .orElse("");
    }

    boolean isTrue(String name) {
        return Boolean.parseBoolean(text(name));
    }

    boolean isFalse(String name) {
        return text(name).equalsIgnoreCase("false");
    }

    boolean hasElements(String name) {
        return elementsOf(name).findAny().isPresent();
    }

    /** Its elements, or else its text as the only one. */
    List<String> list(String name) {
        return hasElements(name)
                ? elementsOf(name)
                        .flatMap(element -> evaluated(element.getValue()).stream())
                        .toList()
                : Stream.of(text(name)).filter(text -> !text.isEmpty()).toList();
    }

    Map<String, String> entriesOf(String name) {
        Map<String, String> entries = new LinkedHashMap<>();
        elementsOf(name)
                .forEach(entry ->
                        entries.put(entry.getName(), evaluated(entry.getValue()).orElse("")));
        return entries;
    }

    /** Among its {@code <properties>}, in either of their two forms. */
    boolean hasProperty(String name) {
        return elementsOf("properties")
                .anyMatch(property -> property.getName().equals(name)
                        || new Config(property).text("name").equals(name));
    }

    private Stream<Xpp3Dom> elementsOf(String name) {
        return child(name).stream().flatMap(child -> Stream.of(child.getChildren()));
    }

    private Optional<Xpp3Dom> child(String name) {
        return Optional.ofNullable(configuration.getChild(name));
    }

    private Optional<String> evaluated(@Nullable String expression) {
        return expression == null || expression.isBlank()
                ? Optional.empty()
                : evaluator.evaluate(expression).map(String::strip);
    }
}
