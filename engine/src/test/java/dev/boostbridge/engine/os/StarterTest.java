package dev.boostbridge.engine.os;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StarterTest {
    private static final String USERS_LOCALE = "boost-test.LC_ALL";

    @AfterEach
    void forgetTheStarter() {
        System.clearProperty(USERS_LOCALE);
    }

    @ParameterizedTest
    @CsvSource({"'', {A=1}", "de_DE, '{A=1, LC_ALL=de_DE}'"})
    void aCaseGetsTheUsersLocaleAndNothingThatWasMeantForTheJvm(String users, String left) {
        System.setProperty(USERS_LOCALE, users);
        Map<String, String> environment =
                new TreeMap<>(Map.of("A", "1", "LC_ALL", "C.UTF-8", "BOOST_BRIDGE_WORDS", "3:run"));

        Starter.undoChanges(environment);

        assertThat(environment).hasToString(left);
    }

    @Test
    void wordsThatJavaHasReadWholeStayAsTheyAre() {
        assertThat(Starter.words(List.of("größe", "", "*"))).containsExactly("größe", "", "*");
    }
}
