package dev.boostbridge.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A folder that a test fills with files. */
public record Folder(Path path) {
    public Path resolve(String file) {
        return path.resolve(file);
    }

    public Path write(String file, String text) {
        return write(file, text.getBytes(UTF_8));
    }

    /** Makes the folders above the file too. */
    public Path write(String file, byte[] bytes) {
        try {
            Files.createDirectories(resolve(file).getParent());
            return Files.write(resolve(file), bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public Path script(String file, String commands) {
        return executable(file, ("#!/bin/sh\n" + commands + "\n").getBytes(UTF_8));
    }

    public Path executable(String file, byte[] bytes) {
        Path written = write(file, bytes);
        assertThat(written.toFile().setExecutable(true)).isTrue();
        return written;
    }
}
