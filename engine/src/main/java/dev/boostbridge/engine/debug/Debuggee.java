package dev.boostbridge.engine.debug;

import static java.util.stream.Collectors.toSet;

import dev.boostbridge.engine.boost.BoostCommand;
import dev.boostbridge.engine.boost.RunFilter;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.model.Unit;
import dev.boostbridge.engine.os.Command;
import dev.boostbridge.engine.source.Sources;
import java.io.File;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;

/**
 * What a debugger needs to run some cases.
 *
 * @param stops where the chosen cases begin
 * @param realFolders the folders that the compiler has recorded in place of the real ones, as with {@code -ffile-prefix-map}
 */
public record Debuggee(Command command, List<Location> stops, Map<String, String> realFolders) {
    private static final int BREAKPOINTS = 50;

    public static Debuggee of(Plan plan, Sources sources) {
        if (plan.module().isCommands()) {
            return new Debuggee(
                    BoostCommand.of(plan.module()
                            .claims()
                            .of(plan.runnable().get(0))
                            .get(0)
                            .entry()),
                    List.of(),
                    Map.of());
        }
        Set<Unit> prerequisites = plan.runnable().stream()
                .flatMap(unit -> unit.prerequisites().stream())
                .collect(toSet());
        List<Location> stops = plan.runnable().stream()
                .filter(unit -> !prerequisites.contains(unit))
                .limit(BREAKPOINTS)
                .map(unit -> sources.bodyOf(unit, plan.tree()))
                .filter(Location::isKnown)
                .distinct()
                .toList();
        return new Debuggee(
                BoostCommand.debuggable(plan.binary(), RunFilter.arguments(plan.tree(), plan.runnable())),
                stops,
                realFolders(plan.tree().files()));
    }

    /**
     * Maps each folder that the compiler recorded to the real one, by taking off the ending that both paths of a file
     * share.
     */
    static Map<String, String> realFolders(Map<String, String> files) {
        Map<String, String> folders = new TreeMap<>();
        files.forEach((recorded, real) -> {
            File from = new File(recorded);
            File to = new File(real);
            while (from != null
                    && to != null
                    && from.getName().equals(to.getName())
                    && (from.getParentFile() != null || !from.isAbsolute())) {
                from = from.getParentFile();
                to = to.getParentFile();
            }
            if (!recorded.equals(real) && to != null) {
                folders.put(from == null ? "" : from.getPath(), to.getPath());
            }
        });
        return folders;
    }
}
