package dev.boostbridge.engine.session;

import dev.boostbridge.engine.report.AnnotationQueue;

/** What the sessions of one build write together. */
public record SharedOutputs(RecordFiles records, AnnotationQueue annotations) implements AutoCloseable {
    @Override
    public void close() {
        annotations.end();
        records.close();
    }
}
