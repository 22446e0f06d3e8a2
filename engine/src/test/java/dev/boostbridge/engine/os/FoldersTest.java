package dev.boostbridge.engine.os;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.Folder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FoldersTest {
    private Folder folder;

    @BeforeEach
    void takeFolder(@TempDir Path directory) {
        folder = new Folder(directory);
    }

    @Test
    void deletingAFolderSparesWhatALinkInItLeadsTo() throws IOException {
        Path source = folder.write("sources/cart.cpp", "");
        Path scratch = folder.write("scratch/deep/1.out", "").getParent().getParent();
        Files.createSymbolicLink(scratch.resolve("link"), source.getParent());

        Folders.delete(scratch);

        assertThat(scratch).doesNotExist();
        assertThat(source).exists();
    }

    @Test
    void onlyFilesWithTheEndingThatAreNotKeptAreDeleted() {
        Path kept = folder.write("a/kept.gcda", "");
        Path notes = folder.write("a/old.gcno", "");
        folder.write("a/b/old.gcda", "");

        Folders.deleteAllBut(folder.path(), ".gcda", Set.of(kept));

        assertThat(Glob.expand(folder.path(), "**")).containsExactly(kept, notes);
    }

    @Test
    void theSameContentIsNotWrittenAgainSoNothingIsRebuiltForIt() throws IOException {
        Path file = Files.setLastModifiedTime(folder.write("stamp", "same"), FileTime.fromMillis(1000));

        Folders.replace(file, "same".getBytes(UTF_8));

        assertThat(Files.getLastModifiedTime(file).toMillis()).isEqualTo(1000);
    }

    @Test
    void aFileThatCannotBeReplacedIsNamedAndLeavesNoDraft() {
        Path blocking = folder.write("report/taken", "");

        assertThatThrownBy(() -> Folders.replace(blocking.getParent(), new byte[1]))
                .hasMessageStartingWith("Cannot write " + blocking.getParent());
        assertThat(Glob.expand(folder.path(), "**")).containsExactly(blocking);
    }

    @Test
    void aFolderOfTheUsersGetsNoGitignore() {
        Folders.createIgnored(folder.path());
        Folders.createIgnored(folder.resolve("own"));

        assertThat(Glob.expand(folder.path(), "**/.gitignore")).containsExactly(folder.resolve("own/.gitignore"));
    }
}
