package dev.boostbridge.engine.run;

import dev.boostbridge.engine.boost.Options;
import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Project;
import dev.boostbridge.engine.model.RunListener;
import dev.boostbridge.engine.model.Settings;
import dev.boostbridge.engine.process.Supervisor;
import dev.boostbridge.engine.process.Workers;
import dev.boostbridge.engine.source.Sources;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Runs plans, for every launcher and goal alike. */
public final class Runner {
    private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(3);

    private static final String OPENMP_WAITING = "OMP_WAIT_POLICY";

    private final Project project;
    private final Settings settings;
    private final Notices notices;

    public Runner(Project project, Settings settings, Notices notices) {
        this.project = project;
        this.settings = settings;
        this.notices = notices;
    }

    /** The listener hears one round: the first that fails, or else the last. */
    public void run(List<Plan> plans, RunListener listener) {

        Map<String, Durations> history = new HashMap<>();
        if (settings.jobs() > 1) {
            plans.forEach(
                    plan -> history.put(plan.module().id(), new Durations(project.workDirectory(), plan.module())));
        }
        try (Supervisor supervisor = new Supervisor(project.buildDirectory())) {
            runRounds(
                    new RunContext(supervisor, settings, project.workDirectory(), notices, new Sources()),
                    plans,
                    listener,
                    history);
        }
        if (Files.isDirectory(project.buildDirectory())) {
            history.values().forEach(Durations::save);
        }
    }

    private void runRounds(RunContext context, List<Plan> plans, RunListener listener, Map<String, Durations> history) {
        int rounds = plans.stream().allMatch(plan -> plan.runnable().isEmpty()) ? 1 : settings.rounds();
        long lastNotice = System.nanoTime();
        for (int number = 1; number <= rounds; number++) {
            Round round = new Round(number, rounds, listener, history);
            List<BinaryRun> binaries = plans.stream()
                    .map(plan -> new BinaryRun(sharingCores(withSeed(plan)), round))
                    .toList();
            Schedule schedule = new Schedule(context, binaries, history);
            Workers.run(Math.min(settings.jobs(), schedule.size()), () -> {
                for (Optional<Batch> batch = schedule.next(); batch.isPresent(); batch = schedule.next()) {
                    batch.get().run();
                }
            });
            if (round.failed()) {
                round.release();
                if (rounds > 1) {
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

    /** Fixes the seed of a shuffled run, so that all its processes use the same one, and says how to replay it. */
    private Plan withSeed(Plan plan) {
        Launch launch = plan.binary().launch();
        Optional<String> seed = Options.seed(
                launch, () -> Integer.toString(ThreadLocalRandom.current().nextInt(2, Integer.MAX_VALUE)));
        if (seed.isEmpty()) {
            return plan;
        }
        String option = "--random=" + seed.get();
        notices.info(plan.module().id() + " runs in random order with seed " + seed.get() + ". The option " + option
                + " replays it.");
        return plan.withLaunch(launch.withOptions(
                Stream.concat(launch.options().stream(), Stream.of(option)).toList()));
    }

    /** OpenMP's threads spin while they wait. When another job has their core, a case takes a hundred times as long. */
    private Plan sharingCores(Plan plan) {
        return settings.jobs() == 1 || System.getenv(OPENMP_WAITING) != null
                ? plan
                : plan.withLaunch(plan.binary().launch().inheriting(Map.of(OPENMP_WAITING, "passive")));
    }
}
