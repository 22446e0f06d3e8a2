package dev.boostbridge.engine.cmake;

import static org.assertj.core.api.Assertions.assertThat;

import dev.boostbridge.engine.model.Launch;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class EnvironmentTest {
    private static final Map<String, String> INHERITED = Map.of("V", "preset");

    @ParameterizedTest
    @CsvSource({
        "V=set:x, x",
        "V=string_append:x, ownx",
        "V=string_prepend:x, xown",
        "V=path_list_append:x, own:x",
        "V=path_list_prepend:x, x:own",
        "V=cmake_list_append:x, own;x",
        "V=cmake_list_prepend:x, x;own",
        "V=set:x V=reset:, own",
        "V=unset: V=path_list_append:x, x",
        "V=set:a=b:c, a=b:c"
    })
    void modificationsFollowTheAssignmentsInTheirOrder(String modifications, String value) {
        assertThat(Environment.of(List.of("V=own"), List.of(modifications.split(" ", -1)), INHERITED))
                .isEqualTo(Map.of("V", value));
    }

    @Test
    void aVariableThatNoEntrySetsIsModifiedFromTheProcesssOwn() {
        assertThat(Environment.of(List.of(), List.of("PATH=path_list_prepend:/first"), INHERITED))
                .isEqualTo(Map.of("V", "preset", "PATH", "/first:" + System.getenv("PATH")));
    }

    @Test
    void aNameWithoutAValueIsRemovedAndSoIsOneThatIsUnset() {
        assertThat(Environment.of(List.of("V", "W=1"), List.of("W=unset:"), INHERITED))
                .isEqualTo(Map.of("V", Launch.UNSET, "W", Launch.UNSET));
    }
}
