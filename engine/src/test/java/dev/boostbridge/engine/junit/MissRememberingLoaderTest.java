package dev.boostbridge.engine.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.catchThrowable;

import org.junit.jupiter.api.Test;

class MissRememberingLoaderTest {
    @Test
    void searchesOnceForAMissingClassAndHidesNothing() {
        ClassLoader own = Thread.currentThread().getContextClassLoader();
        MissRememberingLoader.around(() -> {
            ClassLoader loader = Thread.currentThread().getContextClassLoader();
            assertThat(catchThrowable(() -> loader.loadClass("no.Such")))
                    .isInstanceOf(ClassNotFoundException.class)
                    .isSameAs(catchThrowable(() -> loader.loadClass("no.Such")));
            assertThatCode(() -> loader.loadClass(Test.class.getName())).doesNotThrowAnyException();
            assertThat(loader.getResource("junit-platform.properties")).isNotNull();
        });
        assertThat(Thread.currentThread().getContextClassLoader()).isSameAs(own);
    }
}
