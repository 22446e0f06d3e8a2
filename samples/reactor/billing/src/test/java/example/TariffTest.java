package example;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class TariffTest {
    @Test
    void billsWhatTheNativeCodeComputes() {
        assertEquals("40.00", Tariff.bill(150));
    }
}
