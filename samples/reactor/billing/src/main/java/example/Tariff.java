package example;

/** Prices electricity in native code. */
public final class Tariff {
    static {
        System.loadLibrary("tariff");
    }

    private Tariff() {}

    public static native int centsFor(int kilowattHours);

    public static String bill(int kilowattHours) {
        int cents = centsFor(kilowattHours);
        return String.format("%d.%02d", cents / 100, cents % 100);
    }
}
