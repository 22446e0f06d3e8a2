package dev.boostbridge.cli;

import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.workspace.Workspace;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Completes words for a shell. Its scripts only pass the words here, so they never fall behind the options. */
final class Completion {
    static final String REQUEST = "__complete";

    private Completion() {}

    static String script(String shell) {
        String ending =
                Map.of("bash", "bash", "zsh", "zsh", "powershell", "ps1").get(shell);
        if (ending == null) {
            throw BridgeException.usage("completion takes bash, zsh or powershell.");
        }
        return Resources.text("completion." + ending);
    }

    /** @param words all up to the cursor; the last is the one to complete */
    static List<String> candidates(List<String> words, Path here) {
        String typed = words.isEmpty() ? "" : words.get(words.size() - 1);
        List<String> before = words.subList(0, Math.max(0, words.size() - 1));
        Stream<String> all;
        if (typed.startsWith("--") && typed.contains("=")) {
            String option = typed.substring(0, typed.indexOf('='));
            all = (option.equals(Arguments.COLOR)
                            ? Arguments.COLORS
                            : Arguments.settingOf(option).map(Setting::choices).orElse(List.of()))
                    .stream().map(choice -> option + "=" + choice);
        } else if (typed.startsWith("-")) {
            all = Arguments.optionNames().stream()
                    .map(option -> Arguments.settingOf(option)
                                    .filter(setting -> !setting.isFlag())
                                    .isPresent()
                            ? option + "="
                            : option);
        } else {
            all = Stream.concat(
                    before.isEmpty() ? Arguments.VERBS.stream() : Stream.empty(), names(before, typed, here).stream());
        }
        return all.filter(candidate -> candidate.startsWith(typed)).distinct().toList();
    }

    private static List<String> names(List<String> before, String typed, Path here) {
        Set<String> names = new TreeSet<>();
        try {
            for (Project project : Arguments.parse(before).projects(here).find(Notices.NONE)) {
                names.addAll(new Workspace(project, Notices.NONE).completionsOf(typed));
            }
        } catch (BridgeException e) {
            // Without a built project there are no names.
        }

        return List.copyOf(names);
    }
}
