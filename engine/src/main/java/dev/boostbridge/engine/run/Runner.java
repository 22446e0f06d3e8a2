package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.boost.Signature;
import dev.boostbridge.engine.model.Cancellation;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Setting;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.model.TestModule;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.schedule.Durations;
import dev.boostbridge.engine.schedule.Parts;
import dev.boostbridge.engine.schedule.Schedule;
import dev.boostbridge.engine.source.Sources;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/** Runs plans, for every launcher and goal alike. */
public final class Runner {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);
    private static final String OPENMP_WAITING = "OMP_WAIT_POLICY";

    private final Project project;
    private final Settings settings;
    private final Notices notices;
    private final Sources sources = new Sources();

    public Runner(Project project, Settings settings, Notices notices) {
        this.project = project;
        this.settings = settings;
        this.notices = notices;
    }

    /**
     * The listener hears one round: the first that fails, or else the last.
     *
     * @param inventory has the fixtures that the plans need
     */
    public void run(
            List<Plan> plans,
            Inventory inventory,
            Map<String, Durations> durations,
            RunListener listener,
            Cancellation cancellation) {
        int rounds = plans.stream()
                        .allMatch(plan -> plan.cases().size() == plan.skipped().size())
                ? 1
                : settings.get(Setting.REPEAT);
        long lastNotice = System.nanoTime();
        try (Supervisor supervisor = new Supervisor(project.buildDirectory(), notices)) {
            RunContext context =
                    new RunContext(supervisor, settings, project.workDirectory(), notices, sources, cancellation);
            for (int number = 1; number <= rounds; number++) {
                Round round = new Round(number, rounds, listener, () -> {
                    if (settings.get(Setting.FAIL_FAST)) {
                        cancellation.cancel("an earlier case failed, and " + Setting.FAIL_FAST.key() + " is set");
                    }
                });
                List<Plan> seeded =
                        plans.stream().map(plan -> sharingCores(withSeed(plan))).toList();
                new Jobs(
                                context,
                                seeded,
                                new Schedule(Parts.of(seeded, inventory), settings, durations, this::sharesFixture),
                                round)
                        .run();
                if (round.failed() || cancellation.isCancelled()) {
                    round.release();
                    if (rounds > 1 && round.failed()) {
                        notices.warn("Stopped at round " + number + ", which failed.");
                    }
                    return;
                }
                if (rounds > 1 && (number == rounds || System.nanoTime() - lastNotice > QUIET_NANOS)) {
                    notices.info(number + (number == 1 ? " round" : " rounds") + " passed.");
                    lastNotice = System.nanoTime();
                }
            }
        }
    }

    private Predicate<Unit> sharesFixture(TestModule module) {
        boolean withoutSource = !Signature.lacksFixtures(module.binary().executable());
        return suite -> sources.mayHaveFixture(suite).orElse(withoutSource);
    }

    /** Fixes the seed of a shuffled run, so that all its processes use the same one, and says how to replay it. */
    private Plan withSeed(Plan plan) {
        Launch launch = plan.binary().launch();
        Optional<String> seed = Options.seed(
                launch, () -> Integer.toString(ThreadLocalRandom.current().nextInt(2, Integer.MAX_VALUE)));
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
