package dev.boostbridge.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.boostbridge.engine.FakeRun;
import dev.boostbridge.engine.Folder;
import dev.boostbridge.engine.event.Event;
import dev.boostbridge.engine.event.Results;
import dev.boostbridge.engine.event.Tries;
import dev.boostbridge.engine.model.Fault;
import dev.boostbridge.engine.os.Glob;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.xpath.XPathFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class XmlReportsTest {
    @TempDir
    Path directory;

    private Consumer<Event> reportsIn(Path folder) {
        return new Results(new XmlReports(folder, new Repository(directory)));
    }

    @Test
    void anyTextLeavesTheReportWellFormed() throws Exception {
        FakeRun run = new FakeRun(reportsIn(directory), " ");
        run.finish(run.result(" ", Fault.of(Fault.Cause.EXCEPTION, "a\r\n\t]]> & \u0001\uFFFF")), Tries.ONE)
                .end();

        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(directory.resolve("TEST-boosttest.shop.xml").toFile());

        assertThat(XPathFactory.newInstance().newXPath().evaluate("//testcase[@name='\" \"']/error/@message", report))
                .startsWith("a\r\n\t]]> & \\x01\\x");
    }

    @Test
    void aNamesakeDoesNotOverwriteTheReportOfAFailure() {
        Consumer<Event> reports = reportsIn(directory);
        new FakeRun(reports, "a")
                .finish("a", Fault.of(Fault.Cause.CHECK, "wrong"))
                .end();
        new FakeRun(reports, "a").finish("a").end();

        assertThat(directory.resolve("TEST-boosttest.shop.xml")).content().contains("failures=\"1\"");
        assertThat(directory.resolve("TEST-boosttest.shop-store.xml")).content().contains("failures=\"0\"");
    }

    @Test
    void aReportThatCannotBeWrittenFailsTheRunAtItsEndAndLeavesNoDraft() {
        Path blocking = new Folder(directory).write("TEST-boosttest.shop.xml/taken", "");
        FakeRun run = new FakeRun(reportsIn(directory), "a").finish("a");

        assertThatThrownBy(run::end).hasMessageStartingWith("Cannot write to " + directory);
        assertThat(Glob.expand(directory, "**")).containsExactly(blocking);
        assertThatThrownBy(() -> reportsIn(blocking)).hasMessageStartingWith("Cannot write reports to");
    }
}
