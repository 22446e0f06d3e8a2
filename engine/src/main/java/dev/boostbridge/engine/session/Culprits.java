package dev.boostbridge.engine.session;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;

/** Finds a smallest set of earlier cases that breaks a later one. One culprit among n takes about log n tries, and each further one as many again. */
final class Culprits {
    private Culprits() {}

    /** @param breaks true for all the suspects, and false for none of them */
    static <T> List<T> among(List<T> suspects, Predicate<List<T>> breaks) {
        List<T> found = new ArrayList<>();
        List<T> left = suspects;
        while (!left.isEmpty()) {
            // The last of the shortest beginning that breaks it is a culprit, and all others come before that.
            int innocent = 0;
            int guilty = left.size();
            while (guilty - innocent > 1) {
                int middle = (innocent + guilty) / 2;
                if (breaks.test(Stream.concat(left.subList(0, middle).stream(), found.stream())
                        .toList())) {
                    guilty = middle;
                } else {
                    innocent = middle;
                }
            }
            found.add(0, left.get(guilty - 1));
            left = guilty == 1 || breaks.test(List.copyOf(found)) ? List.of() : left.subList(0, guilty - 1);
        }
        return found;
    }
}
