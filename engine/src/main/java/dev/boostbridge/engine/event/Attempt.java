package dev.boostbridge.engine.event;

import dev.boostbridge.engine.model.Unit;
import java.time.Duration;

/**
 * When a case ran once, for a timeline.
 *
 * @param judged in milliseconds after the start of its batch. It may have ended earlier.
 */
public record Attempt(Unit unit, boolean hasFailed, Duration time, long judged) {}
