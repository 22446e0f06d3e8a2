package dev.boostbridge.engine.os;

/** All that a process has written to its standard streams so far. */
public interface Output {
    long size();

    byte[] read(long from, int length);

    /** Saves a stretch that is too long to show, and returns the name of the file. */
    String save(long from, long to, String owner);
}
