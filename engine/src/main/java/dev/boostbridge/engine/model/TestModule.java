package dev.boostbridge.engine.model;

import java.util.function.UnaryOperator;

/**
 * A binary that has listed its tree.
 *
 * @param sourcePaths turns a {@code __FILE__} of this binary into the real file, where there is one
 */
public record TestModule(Binary binary, TestTree tree, UnaryOperator<String> sourcePaths) {
    public String id() {
        return binary.id();
    }
}
