package dev.boostbridge.engine.event;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.FixedRun;
import java.io.IOException;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ListenerTest {
    @Test
    void eachKindOfEventReachesTheMethodForIt(@TempDir Path directory) throws IOException {
        List<Event> sent = new ArrayList<>();
        FixedRun.in(directory).read(sent::add);
        List<Object> heard = new ArrayList<>();
        Listener listener = (Listener) Proxy.newProxyInstance(
                getClass().getClassLoader(),
                new Class<?>[] {Listener.class},
                (self, method, arguments) -> heard.add(arguments[0]));

        sent.forEach(event -> event.sendTo(listener));
        assertThat(heard).isNotEmpty().isEqualTo(sent);
    }
}
