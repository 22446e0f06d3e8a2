package dev.boostbridge.engine.junit;

import java.util.Map;
import org.junit.platform.engine.EngineExecutionListener;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.reporting.ReportEntry;

/** Allure takes all names but a test's own from its Java class. A case has none, so its binary is given as a parameter. */
final class Allure {
    private static final boolean IS_LISTENING =
            Allure.class.getResource("/io/qameta/allure/junitplatform/AllureJunitPlatform.class") != null;

    private Allure() {}

    /** Other listeners would print the entry, so there is none without Allure. */
    static void nameBinary(EngineExecutionListener listener, TestDescriptor test, String binary) {
        if (IS_LISTENING) {
            listener.reportingEntryPublished(
                    test, ReportEntry.from(Map.of("allure.parameter", "binary", "value", binary)));
        }
    }
}
