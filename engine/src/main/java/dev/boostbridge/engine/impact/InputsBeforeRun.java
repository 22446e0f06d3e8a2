package dev.boostbridge.engine.impact;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.history.History;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Manifest;
import dev.boostbridge.engine.store.KeptFiles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * The inputs as they were before some cases ran.
 *
 * <p>Equal contents before and after do not show what the cases have read: a file may have been changed, and changed back.
 * So the stamps are compared, and the record has no checksum for a file that was written.
 */
final class InputsBeforeRun implements NotedInputs {
    private final ProjectFiles files;
    private final Manifest manifest;
    private final Map<String, OfBinary> binaries;
    private final Contents contents;
    private final KeptFiles kept;
    private final long began;

    /** A binary's facts, and the files that they come from. */
    record OfBinary(Facts facts, List<FileFacts.Read> files) {
        Facts afterRun() {
            List<String> written = files.stream()
                    .filter(FileFacts.Read::wasWritten)
                    .map(FileFacts.Read::name)
                    .toList();
            return written.isEmpty() ? facts : Facts.ofWritten(written);
        }
    }

    InputsBeforeRun(
            ProjectFiles files,
            Manifest manifest,
            Map<String, OfBinary> binaries,
            Contents contents,
            KeptFiles kept,
            long began) {
        this.files = files;
        this.manifest = manifest;
        this.binaries = binaries;
        this.contents = contents;
        this.kept = kept;
        this.began = began;
    }

    /** It stores the manifest that the event names. */
    @Override
    public Event.InputsChecked check() {
        ProjectFiles after = files.again();
        Map<String, Long> checksums = new HashMap<>(manifest.checksums());
        Map<String, Long> created = new TreeMap<>();
        Map<String, Long> rewritten = new TreeMap<>();
        // A folder's stamp shows that a file has come and gone. Cases do that all the time, so it counts only after
        // git.
        boolean countFolders = files.hasGitMoved();
        after.all().forEach((name, file) -> {
            FoundFile before = files.all().get(name);
            if (before == null
                    || contents.wasWritten(before, requireNonNull(checksums.get(name)), file, countFolders)) {
                checksums.put(name, Manifest.UNKNOWN);
                Map<String, Long> kind = isCasesOwn(file, before, after) ? created : rewritten;
                if (kind.size() < History.OUTPUTS_KEPT) {
                    kind.put(name, file.stamp().mark());
                }
            }
        });
        files.all().keySet().stream()
                .filter(name -> !after.all().containsKey(name))
                .forEach(name -> checksums.put(name, Manifest.UNKNOWN));
        Map<String, Facts> facts = new TreeMap<>();
        if (after.doubt().isEmpty()) {
            binaries.forEach((id, binary) -> facts.put(id, binary.afterRun()));
        }
        contents.toKeep(files.all().keySet()).ifPresent(kept::keepIndex);
        return new Event.InputsChecked(kept.keep(new Manifest(checksums)), facts, created, rewritten);
    }

    /** A module may create its log as early as when it is listed. */
    private boolean isCasesOwn(FoundFile file, @Nullable FoundFile before, ProjectFiles after) {
        return (before == null || (before.stamp().changed() >= began && !contents.wasSeenBefore(file.name())))
                && after.mayBeOutput(file.path());
    }
}
