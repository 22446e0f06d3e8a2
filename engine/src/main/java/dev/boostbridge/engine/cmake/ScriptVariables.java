package dev.boostbridge.engine.cmake;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNullElse;

import dev.boostbridge.engine.model.Launch;
import dev.boostbridge.engine.os.Host;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** Learns what a script that CTest reads does with {@code set(ENV{…})}. Every test inherits that, though no listing shows it. */
final class ScriptVariables {
    // A line within a value may look like a name. No variable of that name changes, so it does no harm.
    private static final String AROUND = """
            macro(boost_test_read_variables when)
              execute_process(COMMAND %s -E environment OUTPUT_VARIABLE boost_test_text)
              string(REGEX MATCHALL "\\n[A-Za-z0-9_][A-Za-z0-9_.-]*=" boost_test_found "\\n${boost_test_text}")
              string(REGEX REPLACE "[\\n=]" "" boost_test_found "${boost_test_found}")
              foreach(boost_test_name ${boost_test_found})
                if(DEFINED ENV{${boost_test_name}})
                  list(APPEND boost_test_names ${boost_test_name})
                  set(boost_test_${when}_${boost_test_name} "=$ENV{${boost_test_name}}")
                endif()
              endforeach()
            endmacro()
            boost_test_read_variables(before)
            %s
            boost_test_read_variables(after)
            foreach(name ${boost_test_names})
              string(COMPARE NOTEQUAL "${boost_test_before_${name}}" "${boost_test_after_${name}}" differs)
              if(differs)
                set(folder %s)
                file(WRITE "${folder}/${name}" "${boost_test_after_${name}}")
              endif()
            endforeach()
            """;

    private final Path folder;

    /** @param folder an empty one, which gets a file for each variable that has changed */
    ScriptVariables(Path folder) {
        this.folder = folder;
    }

    /** A script that runs this command, and notes what it changes. */
    String around(String command) {
        // The command may change the PATH.
        Path cmake = Host.findProgram("cmake").orElse(Path.of("cmake"));
        return AROUND.formatted(Cache.quoted(cmake), command, Cache.quoted(folder));
    }

    /** These variables, with the changes that the script has noted. */
    Map<String, String> appliedTo(Map<String, String> variables) throws IOException {
        Map<String, String> changed = Host.variables(variables);
        for (File file : requireNonNullElse(folder.toFile().listFiles(), new File[0])) {
            String text = new String(Files.readAllBytes(file.toPath()), UTF_8);
            changed.put(file.getName(), text.isEmpty() ? Launch.UNSET : text.substring(1));
        }
        return changed;
    }
}
