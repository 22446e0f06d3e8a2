package dev.boostbridge.engine.run;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.boost.ExecutableMarks;
import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.config.CaseRules;
import dev.boostbridge.engine.config.Project;
import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Ledger;
import dev.boostbridge.engine.event.PlannedBinary;
import dev.boostbridge.engine.finding.SanitizerOptions;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Stop;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.os.Clock;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.os.ResourceLimits;
import dev.boostbridge.engine.os.Supervisor;
import dev.boostbridge.engine.schedule.Durations;
import dev.boostbridge.engine.schedule.Parts;
import dev.boostbridge.engine.schedule.Schedule;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;

/** Runs plans, for every launcher and goal alike. */
public final class Runner {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final String OPENMP_WAITING = "OMP_WAIT_POLICY";

    private final Project project;
    private final Settings settings;
    private final CaseRules rules;
    private final Inventory inventory;
    private final List<Plan> whole;
    private final Notices notices;
    private final Cancellation cancellation;
    private final Sources sources = new Sources();

    /**
     * Serves one run, or its share of one.
     *
     * @param inventory has the fixtures that the plans need
     * @param whole what the run takes in all
     */
    public Runner(
            Project project,
            CaseRules rules,
            Inventory inventory,
            List<Plan> whole,
            Notices notices,
            Cancellation cancellation) {
        this.project = project;
        this.settings = rules.general();
        this.rules = rules;
        this.inventory = inventory;
        this.whole = whole;
        this.notices = notices;
        this.cancellation = cancellation;
    }

    /** The listener hears each binary from its plan to its end, even if the run is stopped or this throws. */
    public void run(
            List<Plan> plans,
            Function<Binary, PlannedBinary.Name> names,
            Map<String, Durations> durations,
            Consumer<Event> listener) {
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            Optional<Path> top = project.topWorkDirectory();
            top.ifPresent(Folders::createIgnored);
            supervisor.shareJobNumbersIn(top.orElse(project.workDirectory()));
            RunContext context = new RunContext(
                    supervisor,
                    rules,
                    project,
                    notices,
                    sources,
                    cancellation,
                    settings.sanitizers().isEmpty() ? SanitizerOptions.NONE : SanitizerOptions.HALTING);
            BiConsumer<List<Plan>, Consumer<Event>> run = (some, heard) -> {
                Map<String, PlannedBinary> binaries = new LinkedHashMap<>();
                some.forEach(
                        plan -> binaries.put(plan.module().id(), PlannedBinary.of(names.apply(plan.binary()), plan)));
                Pass pass = (round, events) -> runRound(context, some, binaries, durations, round, events);
                withLedger(binaries.values(), heard, events -> runRounds(some, binaries.values(), pass, events));
            };
            FirstTry first = new FirstTry(listener, supervisor);
            run.accept(
                    plans.stream()
                            .filter(plan -> !plan.triedFirst().isEmpty())
                            .map(plan -> plan.narrowedTo(plan.triedFirst()))
                            .toList(),
                    first);
            run.accept(plans.stream().filter(plan -> !first.stillFails(plan)).toList(), listener);
        }
    }

    private interface Pass {
        void run(Round round, Consumer<Event> events);
    }

    private void withLedger(
            Collection<PlannedBinary> binaries, Consumer<Event> listener, Consumer<Consumer<Event>> work) {
        Ledger ledger = new Ledger(listener, cancellation::stop);
        binaries.forEach(binary -> ledger.accept(new Event.Planned(binary)));
        try {
            work.accept(ledger);
        } finally {
            ledger.settle(Clock.now());
        }
    }

    private void runRounds(List<Plan> plans, Collection<PlannedBinary> binaries, Pass pass, Consumer<Event> events) {
        if (!settings.hasRounds()
                || plans.stream().allMatch(plan -> plan.runnable().isEmpty())) {
            pass.run(Round.of(0, settings.get(Setting.SHUFFLE)), events);
            return;
        }
        Optional<Settings.Stress> stress = settings.given(Setting.STRESS);
        int most = stress.map(Settings.Stress::rounds).orElse(settings.get(Setting.REPEAT));
        long start = System.nanoTime();
        long lastNotice = start;
        Rounds rounds = new Rounds(events);
        int done = 0;
        do {
            Round round = Round.of(++done, settings.get(Setting.SHUFFLE));
            withLedger(binaries, rounds, ledger -> pass.run(round, ledger));
            if (notices.hasStatusLine() || System.nanoTime() - lastNotice > QUIET_NANOS) {
                notices.status("Round " + done + " is done" + (rounds.hasFailed() ? "; there are failures" : ""));
                lastNotice = System.nanoTime();
            }
        } while (done < most
                && !cancellation.isCancelled()
                && (stress.isPresent()
                        ? System.nanoTime() - start < stress.get().time().toNanos()
                        : !rounds.hasFailed()));
        String counted = done + (done == 1 ? " round" : " rounds");
        notices.info(
                !rounds.hasFailed()
                        ? counted + " passed."
                        : stress.isPresent() ? counted + " ran." : "Stopped at round " + done + ", which failed.");
        rounds.conclude();
    }

    private void runRound(
            RunContext context,
            List<Plan> plans,
            Map<String, PlannedBinary> binaries,
            Map<String, Durations> durations,
            Round round,
            Consumer<Event> events) {
        if (plans.isEmpty()) {
            return;
        }
        Consumer<Event> watched = !settings.get(Setting.FAIL_FAST)
                ? events
                : event -> {
                    if (FirstTry.isFailure(event)) {
                        cancellation.cancel(Stop.FAIL_FAST);
                    }
                    events.accept(event);
                };
        List<Plan> seeded =
                plans.stream().map(plan -> sharingCores(withSeed(plan, round))).toList();
        Map<String, BinaryRun> runs = new HashMap<>();
        for (Plan plan : seeded) {
            runs.put(
                    plan.module().id(),
                    new BinaryRun(
                            plan, requireNonNull(binaries.get(plan.module().id())), rules, round, watched));
        }
        new Jobs(
                        context,
                        runs,
                        new Schedule(
                                Parts.of(seeded, whole, inventory),
                                ResourceLimits.roomFor(settings.get(Setting.JOBS)),
                                rules,
                                durations,
                                this::sharesFixture))
                .run();
    }

    private Predicate<Unit> sharesFixture(TestModule module) {
        boolean withoutSource = !ExecutableMarks.lacksFixtures(module.binary().executable());
        return suite -> sources.mayHaveFixture(suite).orElse(withoutSource);
    }

    /** Fixes the seed of a shuffled run, so that all its processes use the same one. */
    private Plan withSeed(Plan plan, Round round) {
        Launch launch = plan.binary().launch();
        if (!round.seed().isEmpty()) {
            return plan.withLaunch(launch.withOption(Options.shuffledBy(round.seed())));
        }
        Optional<String> seed = Options.seed(launch, Options::newSeed);
        if (seed.isEmpty() || plan.module().isCommands()) {
            return plan;
        }
        String option = "--random=" + seed.get();
        notices.info(plan.module().id() + " runs in random order with seed " + seed.get() + ". The option " + option
                + " replays it.");
        return plan.withLaunch(launch.withOption(option));
    }

    /** OpenMP's threads spin while they wait. When another job has their core, a case takes a hundred times as long. */
    private Plan sharingCores(Plan plan) {
        return settings.get(Setting.JOBS) == 1 || System.getenv(OPENMP_WAITING) != null
                ? plan
                : plan.withLaunch(plan.binary().launch().inheriting(Map.of(OPENMP_WAITING, "passive")));
    }
}
