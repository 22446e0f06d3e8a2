package dev.boostbridge.engine.history;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.executable.Loader;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Checksum;
import dev.boostbridge.engine.model.Facts;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.os.FileStamp;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.Host;
import dev.boostbridge.engine.os.Starter;
import java.io.File;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** What a run's cases may depend on, as it was just before they ran. */
public final class Inputs {
    // How long a run of a few cases waits for the list of files. Without that list it proves nothing.
    private static final Duration SHORT_WAIT = Duration.ofMillis(60);

    private final long at = System.currentTimeMillis();
    private final Project project;
    private final Settings settings;
    private Inventory inventory;
    private final List<Path> executables;
    private final FutureTask<ProjectFiles> listing;
    private final Map<String, Long> checksums = new HashMap<>();
    private final Map<Binary, List<Path>> libraries = new HashMap<>();
    private Optional<ProjectFiles> noted = Optional.empty();

    public Inputs(Project project, Inventory inventory) {
        this.project = project;
        this.settings = project.settings();
        this.inventory = inventory;
        executables = inventory.executables();
        listing = new FutureTask<>(() -> ProjectFiles.of(project, executables));
        Thread lister = new Thread(listing, "boost-test-files");
        lister.setDaemon(true);
        lister.start();
    }

    /** Nothing if the files are too many to list, or to wait for. */
    public Optional<Event.InputsNoted> note(List<Plan> plans) {
        Map<String, Facts> binaries = new TreeMap<>();
        plans.forEach(plan -> checksumOf(plan.module())
                .ifPresent(sum -> binaries.put(plan.module().id(), Facts.of(Map.of("inputs", sum)))));
        boolean isWorthWaiting = settings.given(Setting.ONLY).isPresent()
                || plans.stream()
                        .anyMatch(plan ->
                                plan.cases().size() >= plan.module().claims().defaultCases(plan.tree()));
        // The trees are not needed again, and Maven keeps this object while the cases run.
        inventory = Inventory.EMPTY;
        noted = files(isWorthWaiting ? Duration.ofDays(1) : SHORT_WAIT);
        return noted.map(files -> new Event.InputsNoted(at, files.checksum(), binaries));
    }

    /** What has come and gone since the inputs were noted. */
    public Optional<Event.FilesMoved> moves() {
        if (noted.isEmpty()
                || noted.get().folders().stream().allMatch(folder -> new File(folder).lastModified() + 20 < at)) {
            return Optional.empty();
        }
        ProjectFiles now = ProjectFiles.of(project, executables);
        Set<String> created = new TreeSet<>(now.all());
        Set<String> removed = noted.get().all();
        removed.removeIf(created::remove);
        return created.isEmpty() && removed.isEmpty()
                ? Optional.empty()
                : Optional.of(new Event.FilesMoved(
                        List.copyOf(created), List.copyOf(removed), noted.get().checksum(), now.checksum()));
    }

    Optional<ProjectFiles> files(Duration limit) {
        try {
            return Optional.of(listing.get(limit.toMillis(), TimeUnit.MILLISECONDS))
                    .filter(ProjectFiles::isComplete);
        } catch (TimeoutException | ExecutionException e) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    Inventory inventory() {
        return inventory;
    }

    List<Path> librariesOf(Binary binary) {
        return libraries.computeIfAbsent(binary, Loader::librariesOf);
    }

    /** Of what bears on this binary alone. Nothing where no pass can be a proof: for plain commands, and in an order that is drawn anew. */
    Optional<Long> checksumOf(TestModule module) {
        boolean isRandom = settings.given(Setting.SHUFFLE).equals(Optional.of(Settings.NEW_SEEDS))
                || Options.seed(module.binary().launch(), () -> "").equals(Optional.of(""));
        return module.isCommands() || isRandom
                ? Optional.empty()
                : Optional.of(checksums.computeIfAbsent(module.id(), id -> Checksum.of(factsOf(module))));
    }

    private List<Object> factsOf(TestModule module) {
        List<Object> facts = new ArrayList<>(project.configuration().overrides().stream()
                .map(some -> some.cases() + some.properties())
                .toList());
        Setting.all().stream()
                .filter(setting -> !setting.has(Setting.Trait.KEEPS_VERDICTS))
                .forEach(setting -> facts.add(settings.given(setting)));
        Map<String, String> inherited = Host.variables(System.getenv());
        Starter.undoChanges(inherited);
        facts.add(Variables.bearingOn(module.binary(), librariesOf(module.binary()), inherited));
        addFactsOf(module, facts);
        if (module.claims().all().stream()
                .anyMatch(claim -> claim.entry().constraints().needsOthers())) {
            inventory.modules().forEach(other -> addFactsOf(other, facts));
        }
        return facts;
    }

    private void addFactsOf(TestModule module, List<Object> facts) {
        Binary binary = module.binary();
        Launch launch = binary.launch();
        facts.addAll(List.of(
                launch.options(),
                launch.args(),
                launch.wrapper(),
                launch.workingDirectory(),
                new TreeMap<>(launch.environment())));
        module.claims().all().forEach(claim -> facts.add(claim.entry().rules()));
        if (module.isCommands()) {
            return;
        }
        List<Path> files = new ArrayList<>(librariesOf(binary));
        files.add(binary.executable());
        files.addAll(namedFiles(launch));
        for (Path file : files) {
            facts.add(Folders.real(file));
            facts.add(FileStamp.of(file.toString()));
        }
    }

    /** A launcher script, or a file that an argument or a variable names, may lie outside the project. */
    public static List<Path> namedFiles(Launch launch) {
        List<Path> files = new ArrayList<>();
        launch.wrapper().forEach(word -> Host.findProgram(word).ifPresent(files::add));
        for (Collection<String> words :
                List.of(launch.wrapper(), launch.args(), new TreeMap<>(launch.environment()).values())) {
            for (String word : words) {
                File file = new File(word.substring(word.indexOf('=') + 1));
                file = file.isAbsolute()
                        ? file
                        : new File(launch.workingDirectory().toFile(), file.getPath());
                if (file.isFile()) {
                    files.add(file.toPath());
                }
            }
        }
        return files;
    }
}
