package dev.boostbridge.engine.history;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.boostbridge.engine.boost.Command;
import dev.boostbridge.engine.model.CaseResult;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.FolderLock;
import dev.boostbridge.engine.model.Folders;
import dev.boostbridge.engine.model.Host;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.model.Verdict;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;

/**
 * The last verdict of each case, in a file for each binary. After its header a line reads {@code F path} for a failure
 * or an error, and {@code STAMP path} for a pass, where the stamp is the time of its run and a hash of its launch.
 */
public final class LastVerdicts implements RunListener {
    private static final String HEADER = "boost-test verdicts 1";
    private static final String FAILED = "F";
    private static final String UNPROVEN = "0";

    private final Path folder;
    private final long start = System.currentTimeMillis();
    private final Map<String, Launch> launches = new HashMap<>();
    private final Map<String, Map<Unit, Boolean>> hasFailed = new ConcurrentHashMap<>();

    /** @param inventory has the launches as they are configured, without a run's seed */
    public LastVerdicts(Path workDirectory, Inventory inventory) {
        folder = workDirectory.resolve("verdicts");
        inventory
                .modules()
                .forEach(module -> launches.put(module.id(), module.binary().launch()));
    }

    /** Without a record, every case is due. */
    public Predicate<Unit> isDue(TestModule module, Setting.Only only, Supplier<List<Path>> files) {
        Optional<Map<String, String>> record = read(module.id());
        if (record.isEmpty()) {
            boolean isDamaged = Files.exists(fileOf(module.id()));
            boolean isDue = isDamaged || only == Setting.Only.CHANGED || !Files.isDirectory(folder);
            return unit -> isDue;
        }
        Map<String, String> stamps = record.get();
        if (only == Setting.Only.FAILED) {
            return unit -> FAILED.equals(stamps.get(unit.path()));
        }
        long changed =
                files.get().stream().mapToLong(LastVerdicts::lastChange).max().orElse(0);
        String launch = launchOf(module);
        return unit -> {
            String stamp = stamps.getOrDefault(unit.path(), UNPROVEN);
            return !stamp.endsWith(launch) || Long.parseLong(stamp.substring(0, stamp.indexOf(':'))) <= changed;
        };
    }

    /** A copy can keep a file's modification time, but not the time at which its entry changed. */
    private static long lastChange(Path file) {
        try {
            return Host.WINDOWS
                    ? Files.getLastModifiedTime(file).toMillis()
                    : ((FileTime) Files.getAttribute(file, "unix:ctime")).toMillis();
        } catch (IOException e) {
            return Long.MAX_VALUE;
        }
    }

    private String launchOf(TestModule module) {
        Launch launch = launches.getOrDefault(module.id(), module.binary().launch());
        List<String> commands = module.isCommands()
                ? module.claims().all().stream()
                        .map(claim -> Command.of(claim.entry()).forShell())
                        .toList()
                : List.of();
        String text = List.of(
                        module.binary().executable(),
                        launch.options(),
                        launch.args(),
                        launch.workingDirectory(),
                        new TreeMap<>(launch.environment()),
                        launch.wrapper(),
                        commands)
                .toString();
        java.util.zip.CRC32 hash = new java.util.zip.CRC32();
        hash.update(text.getBytes(UTF_8));
        return ":" + Long.toHexString(hash.getValue());
    }

    @Override
    public void caseFinished(Plan plan, CaseResult result) {
        // A skip says nothing new, so a failure is not forgotten because a run stopped early. One that CTest excuses
        // is.
        if (result.verdict() != Verdict.SKIPPED || result.reason().contains(" of the CTest entry ")) {
            hasFailed
                    .computeIfAbsent(plan.module().id(), id -> new ConcurrentHashMap<>())
                    .put(result.unit(), result.failed());
        }
    }

    @Override
    public void caseCorrected(Plan plan, Verdict earlier, CaseResult result) {
        caseFinished(plan, result);
    }

    @Override
    public void binaryFinished(Plan plan, List<Fault> problems, String output) {
        String id = plan.module().id();
        Map<Unit, Boolean> verdicts = hasFailed.remove(id);
        if (verdicts == null) {
            return;
        }
        // Nothing says what a plain command depends on, nor which case has caused a problem.
        String pass = problems.isEmpty() && !plan.module().isCommands() ? start + launchOf(plan.module()) : UNPROVEN;
        FolderLock.during(folder.resolve("lock"), () -> {
            Map<String, String> stamps = verdicts.size() == plan.tree().cases().size()
                    ? new LinkedHashMap<>()
                    : read(id).orElseGet(LinkedHashMap::new);
            verdicts.forEach((unit, failed) -> stamps.put(unit.path(), failed ? FAILED : pass));
            StringBuilder text = new StringBuilder(HEADER).append('\n');
            for (Map.Entry<String, String> entry : stamps.entrySet()) {
                text.append(entry.getValue()).append(' ').append(entry.getKey()).append('\n');
            }
            Folders.replace(fileOf(id), text.toString().getBytes(UTF_8));
            return true;
        });
    }

    private Path fileOf(String binary) {
        return folder.resolve(binary + ".txt");
    }

    private Optional<Map<String, String>> read(String binary) {
        try {
            String text = Files.readString(fileOf(binary));
            if (!text.startsWith(HEADER + "\n")) {
                return Optional.empty();
            }
            Map<String, String> stamps = new LinkedHashMap<>();
            String stamp = FAILED;
            for (int line = HEADER.length() + 1; line < text.length(); ) {
                int space = text.indexOf(' ', line);
                int end = text.indexOf('\n', space);
                if (space - line != stamp.length() || !text.startsWith(stamp, line)) {
                    stamp = text.substring(line, space);
                    if (!stamp.matches("F|0|\\d{1,18}:\\p{XDigit}+")) {
                        return Optional.empty();
                    }
                }
                stamps.put(text.substring(space + 1, end), stamp);
                line = end + 1;
            }
            return Optional.of(stamps);
        } catch (IOException | IndexOutOfBoundsException e) {
            return Optional.empty();
        }
    }
}
