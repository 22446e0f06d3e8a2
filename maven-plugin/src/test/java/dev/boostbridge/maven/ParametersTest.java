package dev.boostbridge.maven;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.config.Setting;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class ParametersTest {
    @Test
    void eachSettingIsAParameterWithItsProperty() throws IOException {
        String descriptor = Files.readString(Path.of("target/classes/META-INF/maven/plugin.xml"));
        for (Setting<?> setting : Setting.all()) {
            String expression = setting.equals(Setting.BINARIES)
                    ? "<name>binaries</name>"
                    : ">${" + setting.key() + "}</" + setting.name() + ">";
            assertThat(descriptor).contains(expression);
        }
    }
}
