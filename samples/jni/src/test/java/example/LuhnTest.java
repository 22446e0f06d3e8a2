package example;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

class LuhnTest {
    @Test
    void reachesTheNativeCode() {
        assertTrue(Luhn.isValid("1230"));
        assertFalse(Luhn.isValid("1231"));
    }
}
