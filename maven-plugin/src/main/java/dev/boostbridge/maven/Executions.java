package dev.boostbridge.maven;

import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;

/** Adds executions to a plugin of a model that Maven has already read. */
final class Executions {
    private Executions() {}

    /** The execution that has the goal, which is added if there is none. */
    static PluginExecution of(Plugin plugin, String goal) {
        return plugin.getExecutions().stream()
                .filter(execution -> execution.getGoals().contains(goal))
                .findFirst()
                .orElseGet(() -> {
                    PluginExecution execution = add(plugin, "default-" + goal);
                    execution.addGoal(goal);
                    return execution;
                });
    }

    /** Returns the model's own view of it, since Maven 4 keeps a copy. */
    static PluginExecution add(Plugin plugin, String id) {
        PluginExecution execution = new PluginExecution();
        execution.setId(id);
        execution.setConfiguration(Config.of(plugin).dom());
        plugin.addExecution(execution);
        plugin.flushExecutionMap();
        return plugin.getExecutions().get(plugin.getExecutions().size() - 1);
    }
}
