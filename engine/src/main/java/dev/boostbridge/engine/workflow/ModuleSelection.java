package dev.boostbridge.engine.workflow;

import dev.boostbridge.engine.select.Selection;
import dev.boostbridge.engine.workspace.Workspace;

/** What the selection takes from one module. */
public record ModuleSelection(String name, Workspace workspace, Selection selection) {}
