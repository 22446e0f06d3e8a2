package dev.boostbridge.engine.cmake;

import dev.boostbridge.engine.model.Binary;
import dev.boostbridge.engine.model.CTestEntry;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/**
 * Finds the programs that a handed build should have, and has not. A file that is missing cannot say whether it was a
 * Boost.Test executable, so in doubt it counts as one.
 *
 * @param wanted the targets that a build would have made
 * @param targetNames those of the generator's own list, since a model that was made from the files lacks what is missing
 */
record LostPrograms(CodeModel model, Set<Target> wanted, Set<String> targetNames, TargetChoice choice) {
    /** By their names. Those that neither seem to be tests nor are started by an entry get a warning. */
    Map<String, Path> among(List<CTestEntry> entries, Notices notices) {
        Set<Path> started = new LinkedHashSet<>();
        entries.stream().filter(entry -> !entry.isDisabled()).forEach(entry -> started.addAll(lostOf(entry)));
        Map<String, Path> lost = new LinkedHashMap<>();
        List<String> others = new ArrayList<>();
        for (Target target : model.targets()) {
            Optional<Path> file = target.executable().filter(LostPrograms::isLost);
            boolean isStarted = file.filter(started::remove).isPresent();
            if (file.isPresent() && wanted.contains(target)) {
                if (isStarted || target.looksLikeTests()) {
                    lost.put(target.name(), file.get());
                } else {
                    others.add(target.name());
                }
            }
        }
        started.stream()
                .filter(file -> !choice.excludes(Binary.nameOf(file)))
                .forEach(file -> lost.putIfAbsent(Binary.nameOf(file), file));
        if (!others.isEmpty()) {
            notices.warn("These programs of the build are missing or cut short, so any cases in them do not run: "
                    + String.join(", ", others) + ".");
        }
        return lost;
    }

    /** A transfer that broke off may have left an empty file. */
    private static boolean isLost(Path file) {
        return !Files.exists(file) || TargetBuilder.isHalfLinked(file);
    }

    /** A program of the system may have a target's name, as {@code test} has. */
    private static boolean isOnThePath(String word) {
        return !word.contains("/") && Host.findProgram(word).isPresent();
    }

    /** Its own program if that belongs in the build, and any later word that is the path of a target. */
    private List<Path> lostOf(CTestEntry entry) {
        List<Path> lost = new ArrayList<>();
        for (int at = 0; at < entry.command().size(); at++) {
            String word = entry.command().get(at);
            if (Host.canSpell(word) && (at == 0 ? !isOnThePath(word) : new File(word).isAbsolute())) {
                Path file = entry.directory().resolve(word).normalize();
                boolean isOwn = targetNames.contains(Binary.nameOf(file))
                        || (at == 0 && word.contains("/") && file.startsWith(model.buildRoot()));
                lost.addAll(isOwn && isLost(file) ? List.of(file) : List.of());
            }
        }
        return lost;
    }
}
