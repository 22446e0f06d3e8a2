package dev.boostbridge.engine.junit.surefire;

import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.BridgeException;
import dev.boostbridge.engine.os.Folders;
import dev.boostbridge.engine.report.JavaNames;
import java.io.ByteArrayOutputStream;
import java.io.DataOutputStream;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Writes the empty classes that stand for binaries. They need no compiler, so a module needs no Java set-up. */
final class MarkerClasses {
    private static final int JAVA_8 = 52;
    private static final int UTF8_CONSTANT = 1;
    private static final int CLASS_CONSTANT = 7;
    private static final int PUBLIC_FINAL_SUPER = 0x0031;

    private final Path testClasses;

    MarkerClasses(Path testClasses) {
        this.testClasses = testClasses;
    }

    /** A class that is there already is not touched, since another build may be reading it. */
    void write(List<String> classNames) {
        try {
            for (String className : classNames) {
                String internalName = className.replace('.', '/');
                Folders.replace(testClasses.resolve(internalName + ".class"), emptyClass(internalName));
            }
        } catch (IOException e) {
            throw new BridgeException("Cannot write to " + testClasses, e);
        }
    }

    void removeAll() {
        Path folder = testClasses.resolve(JavaNames.MARKER_PACKAGE);
        if (Files.exists(folder)) {
            Folders.deleteAllBut(folder, ".class", Set.of());
            removeIfEmpty(folder.toFile());
            // Surefire checks more of its set-up where the folder exists, even if it is empty.
            boolean unused =
                    !Files.isSymbolicLink(testClasses) && testClasses.toFile().delete();
        }
    }

    private static void removeIfEmpty(File folder) {
        Stream.of(requireNonNullElse(folder.listFiles(File::isDirectory), new File[0]))
                .forEach(MarkerClasses::removeIfEmpty);
        boolean unused = folder.delete();
    }

    private static byte[] emptyClass(String internalName) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        DataOutputStream out = new DataOutputStream(bytes);
        out.writeInt(0xCAFEBABE);
        out.writeInt(JAVA_8);
        out.writeShort(5); // The constants 1 to 4: each class's name, then the class.
        int index = 1;
        for (String name : List.of(internalName, "java/lang/Object")) {
            out.writeByte(UTF8_CONSTANT);
            out.writeUTF(name);
            out.writeByte(CLASS_CONSTANT);
            out.writeShort(index);
            index += 2;
        }
        out.writeShort(PUBLIC_FINAL_SUPER);
        out.writeShort(2);
        out.writeShort(4);
        out.writeLong(0); // No interfaces, fields, methods or attributes.
        return bytes.toByteArray();
    }
}
