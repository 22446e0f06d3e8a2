package dev.boostbridge.engine.model;

import java.util.List;

/** The binaries of a project, listed, in the order in which they run. */
public record Inventory(List<TestModule> modules, List<BrokenBinary> broken) {
    public static final Inventory EMPTY = new Inventory(List.of(), List.of());
}
