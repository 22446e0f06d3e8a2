package dev.boostbridge.engine.model;

import java.util.List;

/** The binaries of a project, listed. */
public record Inventory(List<TestModule> modules, List<BrokenBinary> broken) {}
