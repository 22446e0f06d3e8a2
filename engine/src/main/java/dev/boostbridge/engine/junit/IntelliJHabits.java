package dev.boostbridge.engine.junit;

import dev.boostbridge.engine.config.Setting;
import dev.boostbridge.engine.config.Settings;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.junit.intellij.NoticesBetweenTests;
import dev.boostbridge.engine.junit.intellij.OneTimerView;
import dev.boostbridge.engine.junit.intellij.RerunFailed;
import dev.boostbridge.engine.model.Notices;
import dev.boostbridge.engine.model.Times;
import dev.boostbridge.engine.os.Cancellation;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.junit.platform.engine.EngineDiscoveryRequest;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.reporting.ReportEntry;

/** IntelliJ has one timer for all tests, gives text to whichever is open, and runs only failed methods again. */
final class IntelliJHabits extends Habits {
    private final NoticesBetweenTests notices = new NoticesBetweenTests();

    @Override
    List<UniqueId> furtherIds(EngineDiscoveryRequest request) {
        return RerunFailed.droppedFrom(request, ProjectFolders.current());
    }

    @Override
    Notices notices() {
        return notices;
    }

    @Override
    void follow(Consumer<Event> view, Settings settings, Cancellation cancellation, Consumer<Consumer<Event>> run) {
        notices.hold();
        try {
            if (settings.get(Setting.JOBS) == 1) {
                run.accept(view);
            } else {
                try (OneTimerView retelling = OneTimerView.to(view, cancellation)) {
                    run.accept(retelling);
                }
            }
        } finally {
            notices.release();
        }
    }

    @Override
    boolean showsFailuresLate() {
        return false;
    }

    /** It obeys the commands in bare text, too. An entry names its test. */
    @Override
    void print(EngineExecutionListener listener, TestDescriptor owner, String text) {
        if (!text.isBlank()) {
            listener.reportingEntryPublished(owner, ReportEntry.from("output", "\n" + text.stripTrailing()));
        }
    }

    @Override
    void noteTime(EngineExecutionListener listener, TestDescriptor test, Duration time) {
        if (time.compareTo(OneTimerView.LONGEST) > 0) {
            listener.reportingEntryPublished(test, ReportEntry.from("time", Times.spell(time)));
        }
    }
}
