import static org.junit.jupiter.api.Assertions.assertEquals;

class SetupCheck {
    @org.junit.jupiter.api.Test
    void keepsItsOwn() {
        assertEquals("mint", System.getProperty("flavour"));
        assertEquals("2.9.10", new com.fasterxml.jackson.core.JsonFactory().version().toString());
    }
}
