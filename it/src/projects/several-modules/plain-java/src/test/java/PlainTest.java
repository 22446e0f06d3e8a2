class PlainTest {
    @org.junit.jupiter.api.Test
    void hasNoEngineOnItsClassPath() {
        org.junit.jupiter.api.Assertions.assertNull(getClass().getResource("/dev/boostbridge/BoostTests.class"));
    }
}
