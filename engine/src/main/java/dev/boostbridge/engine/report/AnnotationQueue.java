package dev.boostbridge.engine.report;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** Decides which annotations a step gets, since GitHub keeps only its first ten errors and ten warnings. */
public final class AnnotationQueue {
    static final int MOST = 10;

    private final Map<Rank, List<Runnable>> waiting = new EnumMap<>(Rank.class);
    private int errors;
    private int warnings;

    /** The errors come in this order. Only the first rank is sure of its place at once. */
    enum Rank {
        NEW_FAILURE,
        FAILURE_LIKE_AN_EARLIER_ONE,
        FURTHER_FAULT,
        WARNING
    }

    synchronized void add(Rank rank, Runnable print) {
        if (rank == Rank.WARNING) {
            if (++warnings <= MOST) {
                print.run();
            }
        } else if (rank == Rank.NEW_FAILURE) {
            printIfThereIsRoom(print);
        } else {
            List<Runnable> prints = waiting.computeIfAbsent(rank, key -> new ArrayList<>());
            if (prints.size() < MOST) {
                prints.add(print);
            }
        }
    }

    /** No further case will fail. */
    public synchronized void end() {
        waiting.values().forEach(prints -> prints.forEach(this::printIfThereIsRoom));
        waiting.clear();
    }

    private void printIfThereIsRoom(Runnable print) {
        if (++errors <= MOST) {
            print.run();
        }
    }
}
