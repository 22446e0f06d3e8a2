package dev.boostbridge.engine.junit;

import static java.util.Objects.requireNonNull;

import dev.boostbridge.engine.junit.surefire.ReportFinisher;
import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.BrokenBinary;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.support.descriptor.AbstractTestDescriptor;
import org.junit.platform.engine.support.descriptor.ClassSource;

/** One binary, with its selected units below it. */
final class BinaryDescriptor extends AbstractTestDescriptor {

    private final Binary binary;
    private final Optional<Plan> plan;
    private final Map<Unit, UnitDescriptor> descriptors = new HashMap<>();
    private final Map<Unit, UniqueId> suiteIds = new HashMap<>();
    private final FileSources sources = new FileSources();
    private final boolean isFlat;
    private final Habits habits;
    private boolean isRerun;
    private List<Unit> pinned = List.of();
    private Set<Unit> elsewhere = Set.of();
    private final StandIns standIns;

    private BinaryDescriptor(
            UniqueId engineId,
            Binary binary,
            Optional<Plan> plan,
            Optional<String> className,
            StandIns standIns,
            Habits habits) {
        super(
                engineId.append(Address.BINARY, binary.id()),
                className.orElse(binary.id()),
                className
                        .<TestSource>map(ClassSource::from)
                        .or(() -> plan.flatMap(
                                whole -> standIns.of(whole, whole.tree().master())
                                        .or(() -> new FileSources().at(StandIns.placeOf(whole)))))
                        .or(() -> habits.opensFiles() ? ProjectFolders.buildFile() : Optional.empty())
                        .orElse(null));
        this.standIns = standIns;
        this.habits = habits;
        this.binary = binary;
        this.plan = plan;
        this.isFlat = className.isPresent();
    }

    /** Suites are containers, as in Boost. */
    static BinaryDescriptor nested(UniqueId engineId, Plan plan, StandIns standIns, Habits habits) {
        BinaryDescriptor descriptor =
                new BinaryDescriptor(engineId, plan.binary(), Optional.of(plan), Optional.empty(), standIns, habits);
        plan.cases().forEach(descriptor::attach);
        return descriptor;
    }

    /** Cases are named by their paths. Surefire would take namesakes in nested containers for reruns of one test. */
    static BinaryDescriptor flat(UniqueId engineId, Plan plan, String className) {
        BinaryDescriptor descriptor = underClass(engineId, plan, className);
        plan.cases().forEach(descriptor::attach);
        return descriptor;
    }

    /**
     * A flat one, for a run that the plugin has planned.
     *
     * @param pinned the plugin has applied the tags to these and counts on their verdicts, so no filter removes them
     * @param elsewhere these run under their binary's own class. A suite still shows them, since an empty one would fail.
     */
    static BinaryDescriptor given(
            UniqueId engineId, Plan plan, String className, List<Unit> pinned, List<Unit> elsewhere) {
        BinaryDescriptor descriptor = flat(engineId, plan, className);
        descriptor.pinned = pinned;
        descriptor.elsewhere = Set.copyOf(elsewhere);
        return descriptor;
    }

    /** Has only the tests that Surefire asks for again, which {@link Reruns} answers. */
    static BinaryDescriptor rerun(UniqueId engineId, Plan plan, String className, List<Address> asked) {
        BinaryDescriptor descriptor = underClass(engineId, plan, className);
        descriptor.isRerun = true;
        for (Address address : asked) {
            address.in(plan.module()).ifPresent(unit -> {
                if (unit.isMaster()) {
                    descriptor.addProblem(List.of());
                } else if (address.isProblem()) {
                    descriptor.addCorrection(unit);
                } else {
                    descriptor.attach(unit);
                }
            });
        }
        return descriptor;
    }

    private static BinaryDescriptor underClass(UniqueId engineId, Plan plan, String className) {
        return new BinaryDescriptor(
                engineId,
                plan.binary(),
                Optional.of(plan),
                Optional.of(className),
                StandIns.NONE,
                new SurefireHabits());
    }

    static BinaryDescriptor broken(UniqueId engineId, BrokenBinary broken, Optional<String> className, Habits habits) {
        BinaryDescriptor descriptor =
                new BinaryDescriptor(engineId, broken.binary(), Optional.empty(), className, StandIns.NONE, habits);
        descriptor.addProblem(List.of(broken.fault()));
        return descriptor;
    }

    ProblemDescriptor addProblem(List<Fault> faults) {

        Optional<TestSource> source = faults.stream()
                .flatMap(fault -> sources.at(fault.location()).stream())
                .findFirst()
                .or(this::getSource)
                .filter(found -> habits.opensFiles());
        ProblemDescriptor problem = new ProblemDescriptor(getUniqueId(), binary.id(), faults, source);
        addChild(problem);
        return problem;
    }

    /** A launcher takes no second verdict on a test, so this further one carries it. */
    TestDescriptor addCorrection(Unit unit) {
        UnitDescriptor correction = new UnitDescriptor(
                idOf(unit).append(Address.PROBLEM, "corrected"),
                ReportFinisher.CORRECTION + unit.path(),
                ReportFinisher.CORRECTION,
                plan.orElseThrow().module(),
                unit,
                isRerun ? sources.at(unit.location()) : descriptorOf(unit).getSource());
        addChild(correction);
        return correction;
    }

    String id() {
        return binary.id();
    }

    UnitDescriptor descriptorOf(Unit unit) {
        return requireNonNull(descriptors.get(unit));
    }

    boolean isFlat() {
        return isFlat;
    }

    List<Unit> casesBeside(List<Unit> others) {
        Set<Unit> known = Set.copyOf(others);
        return plan.orElseThrow().cases().stream()
                .filter(unit -> isAttached(unit) && !known.contains(unit))
                .toList();
    }

    /** The cases to run: those that the launcher's filters have left. */
    Optional<Plan> remainingPlan() {
        return plan.map(whole -> whole.only(this::isAttached))
                .map(attached -> elsewhere.isEmpty()
                        ? attached
                        : attached.narrowedTo(
                                attached.only(unit -> !elsewhere.contains(unit)).cases()))
                .filter(rest -> !rest.cases().isEmpty());
    }

    /** Whether its verdicts are known without a process. */
    boolean isKnown() {
        return plan.isEmpty() || isRerun;
    }

    /** Called after the launcher's filters. Prerequisites run whatever their tags, so they come back to be reported. */
    @Override
    public void prune() {
        pinned.forEach(this::attach);
        plan.filter(whole -> whole.tree().hasDependencies() && !isRerun).ifPresent(whole -> {
            Set<Unit> needed =
                    whole.tree().withPrerequisites(whole.only(this::isAttached).runnable());
            whole.cases().stream().filter(needed::contains).forEach(this::attach);
        });
        super.prune();
    }

    @Override
    public Type getType() {
        return Type.CONTAINER;
    }

    private boolean isAttached(Unit unit) {
        UnitDescriptor descriptor = descriptors.get(unit);
        return descriptor != null && descriptor.getParent().isPresent();
    }

    private TestDescriptor attach(Unit unit) {
        if (unit.isMaster() || (isFlat && unit.isSuite())) {
            return this;
        }
        if (!isAttached(unit)) {
            Optional<TestSource> source = standIns.of(plan.orElseThrow(), unit).or(() -> sources.at(unit.location()));
            UnitDescriptor descriptor = new UnitDescriptor(
                    idOf(unit),
                    isFlat ? unit.path() : unit.name(),
                    // Reports file a case under its suite, and two binaries may have the same one.
                    unit.isSuite() ? binary.id() + "." : "",
                    plan.orElseThrow().module(),
                    unit,
                    source);
            descriptors.put(unit, descriptor);
            attach(unit.suite()).addChild(descriptor);
        }
        return descriptorOf(unit);
    }

    private UniqueId idOf(Unit unit) {
        UniqueId id = unit.isMaster() ? getUniqueId() : suiteIds.get(unit);
        if (id == null) {
            id = Address.append(idOf(unit.suite()), unit);
        }
        if (unit.isSuite()) {
            suiteIds.put(unit, id);
        }
        return id;
    }
}
