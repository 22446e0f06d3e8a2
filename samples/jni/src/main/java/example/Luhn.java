package example;

/** Checks card and account numbers in native code. */
public final class Luhn {
    static {
        System.loadLibrary("luhn");
    }

    private Luhn() {}

    public static native boolean isValid(String number);
}
