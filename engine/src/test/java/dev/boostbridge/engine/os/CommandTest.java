package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.text.Text;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CommandTest {
    @TempDir
    Path directory;

    private String printedBy(Map<String, String> environment, String... words) {
        return Question.ask(new Command(List.of(words), directory, environment)).orElseThrow();
    }

    @Test
    void theTextToPasteDoesInAShellWhatTheCommandDoes() {
        List<String> words = List.of(
                "sh", "-c", "printf '[%s]' \"$A\" \"${B-unset}\" \"$@\"", "-", "it's", "", "#x", "a<b> $HOME *");
        Command command = new Command(words, directory, new TreeMap<>(Map.of("A", "one two", "B", Launch.UNSET)));

        assertThat(printedBy(Map.of("B", "inherited"), "sh", "-c", command.forShell()))
                .isEqualTo("[one two][unset][it's][][#x][a<b> $HOME *]");
    }

    @Test
    void aByteThatIsNoTextArrivesAsItIsInAWordAndInAVariable() {
        String latin1 = Text.withRawBytes("\\xE4\\n");

        assertThat(printedBy(Map.of("A", latin1), "sh", "-c", "printf %s \"$A$0\" | od -An -tx1", latin1)
                        .strip())
                .isEqualTo("e4 5c 6e e4 5c 6e");
    }

    @Test
    void aProgramThatFailsOrIsMissingGivesNoAnswer() {
        assertThat(Question.ask(new Command(List.of("sh", "-c", "echo half; exit 1"), directory, Map.of())))
                .isEmpty();
        assertThat(Question.ask(new Command(List.of("./absent"), directory, Map.of())))
                .isEmpty();
    }

    @Test
    void aProgramIsLookedForOnTheCommandsOwnPathAndMustBeExecutable() {
        Folder folder = new Folder(directory);
        folder.write("first/tool", "");
        folder.script("tool", "");
        Path tool = folder.script("second/tool", "");

        assertThat(Host.findProgram("tool", directory, Map.of("PATH", ":first:second")))
                .contains(tool);
        assertThat(Host.findProgram("second/tool", directory, Map.of())).contains(tool);
        assertThat(Host.findProgram("sh", directory, Map.of("PATH", Launch.UNSET)))
                .isEmpty();
    }
}
