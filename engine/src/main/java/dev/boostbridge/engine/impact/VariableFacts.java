package dev.boostbridge.engine.impact;

import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.TestModule;
import java.util.Map;
import java.util.Set;

/** All variables that a binary inherits, since nothing shows which of them it reads. */
record VariableFacts(Map<String, String> inherited) implements FactSource {
    /** These differ between two shells of one user, or two calls of Maven. docs/loop.md lists them too. */
    static final Set<String> INCIDENTAL = Set.of(
            "_",
            "OLDPWD",
            "PWD",
            "SHLVL",
            "PROMPT",
            "COLORTERM",
            "COLUMNS",
            "LINES",
            "TERM",
            "TERM_PROGRAM",
            "TERM_PROGRAM_VERSION",
            "TERM_SESSION_ID",
            "GNOME_TERMINAL_SCREEN",
            "TMUX",
            "TMUX_PANE",
            "WINDOWID",
            "WT_SESSION",
            "GPG_TTY",
            "SSH_AUTH_SOCK",
            "SSH_CLIENT",
            "SSH_CONNECTION",
            "SSH_TTY",
            "XDG_SESSION_ID",
            "MAVEN_CMD_LINE_ARGS",
            "MAVEN_OPTS",
            "MAVEN_PROJECTBASEDIR");

    @Override
    public void collect(TestModule module, Facts.Builder facts) {
        inherited.forEach((name, value) -> {
            // On Windows, cmd keeps each drive's folder and the last exit code under names such as "=C:".
            if (!INCIDENTAL.contains(name) && !name.startsWith("=")) {
                facts.add("variable " + name, value);
            }
        });
    }
}
