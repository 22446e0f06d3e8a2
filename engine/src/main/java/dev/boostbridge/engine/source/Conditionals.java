package dev.boostbridge.engine.source;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/**
 * Follows {@code #if}. Which branch was compiled is unknown, so all are read, except under a literal
 * 0 or 1, and except that only one branch may leave a bracket open.
 */
final class Conditionals {
    private final Deque<Branch> branches = new ArrayDeque<>();

    /** @param closesOthers whether the branches after it are not to be read */
    private record Branch(boolean isRead, boolean closesOthers, int depthAtStart) {}

    boolean isReading() {
        return branches.isEmpty() || branches.element().isRead();
    }

    /** @param depth how many brackets are open here */
    void follow(List<String> directive, int depth) {
        String name = directive.isEmpty() ? "" : directive.get(0);
        String condition = name.endsWith("if")
                ? String.join("", directive.subList(1, directive.size())).replaceAll("[()]", "")
                : "";
        if (name.startsWith("if")) {
            open(!isReading(), condition, depth);
        } else if (name.startsWith("el") && !branches.isEmpty()) {
            Branch previous = branches.pop();
            open(previous.closesOthers() || previous.depthAtStart() != depth, condition, depth);
        } else if (name.equals("endif")) {
            branches.poll();
        }
    }

    private void open(boolean isClosed, String condition, int depth) {
        boolean never = condition.equals("0") || condition.equals("false");
        boolean always = condition.equals("1") || condition.equals("true");
        branches.push(new Branch(!isClosed && !never, isClosed || always, depth));
    }
}
