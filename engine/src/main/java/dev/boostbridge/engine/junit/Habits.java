package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.model.Inventory;
import dev.boostbridge.engine.model.Location;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Plan;
import dev.boostbridge.engine.os.Cancellation;
import dev.boostbridge.engine.report.Repository;
import dev.boostbridge.engine.select.Query;
import dev.boostbridge.engine.workspace.Workspace;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.ExecutionRequest;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;

/** What a launcher needs done in a way of its own. These are the habits of one that follows the Platform, such as its console. */
class Habits {
    void discover(Selectors selectors, RootDescriptor root) {
        StandaloneDiscovery.discover(selectors, root);
    }

    /** The ids that it means too, but has not named. */
    List<UniqueId> furtherIds(EngineDiscoveryRequest request) {
        return List.of();
    }

    Notices notices() {
        return StandardError.QUIET;
    }

    /** The cases that a request for some classes gets. */
    Plan ofClasses(Plan plan, Query query) {
        return plan;
    }

    /** Whether it reports only the tests directly below a class. */
    boolean needsFlatTree() {
        return false;
    }

    /** Whether a click on a node can open a file that is not Java. */
    boolean opensFiles() {
        return true;
    }

    /** Adds to the stubs, if there are any. The anchor is the class that the request has come for. */
    StandIns standIns(Workspace workspace, Inventory inventory, StandIns stubs, String anchor) {
        return stubs;
    }

    /** A binary keeps its own order, since a case may fail only after others. */
    List<TestDescriptor> inOrder(List<TestDescriptor> binaries, ExecutionRequest request) {
        return binaries;
    }

    /** Does the run, with the view that is to hear it. */
    void follow(Consumer<Event> view, Settings settings, Cancellation cancellation, Consumer<Consumer<Event>> run) {
        try (PacedView paced = PacedView.to(view, cancellation)) {
            run.accept(paced);
        }
    }

    /** Whether a failure needs a notice, since the launcher may show it only at the end. */
    boolean showsFailuresLate() {
        return true;
    }

    /** Whether it may ask for a failed test again. */
    boolean reruns() {
        return false;
    }

    void print(EngineExecutionListener listener, TestDescriptor owner, String text) {
        System.out.print(text);
        System.out.flush();
    }

    /** JUnit's events carry no time, so a launcher measures it by itself. */
    void noteTime(EngineExecutionListener listener, TestDescriptor test, Duration time) {}

    String message(Fault fault) {
        return fault.toString();
    }

    /** A frame that leads the launcher to the C++ code. */
    StackTraceElement frame(Repository repository, String binary, String function, Location place) {
        return new StackTraceElement(
                binary, function, place.isKnown() ? place.fileName() : null, place.isKnown() ? place.line() : -1);
    }
}
