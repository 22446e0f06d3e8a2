package dev.boostbridge.engine.debug;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FramesTest {
    private static List<String> frames(String output) {
        return Frames.parse(output, file -> "/shop/" + file).stream()
                .map(frame -> frame.function() + (frame.location().isKnown() ? " " + frame.location() : ""))
                .toList();
    }

    @Test
    void gdbsStackEndsWithTheCasesOwnFrame() {
        assertThat(frames("""
                Program received signal SIGSEGV, Segmentation fault.
                #0  0x00007ffff7e5a1c4 in strlen () from /lib/libc.so.6
                #1  Cart::total (...) at cart.cpp:12
                warning: 12	cart.cpp: No such file or directory
                #2  0x000055555555b2e1 in totals::test_method (...) at tests.cpp:30
                #3  0x000055555555b1a0 in totals_invoker () at tests.cpp:28
                #4  0x00007ffff7f5b102 in main (...) at main.cpp:3
                """))
                .containsExactly("strlen", "Cart::total /shop/cart.cpp:12", "totals::test_method /shop/tests.cpp:30");
    }

    @Test
    void lldbsStackOfAManualCaseEndsBeforeBoostsFunctionObject() {
        assertThat(frames("""
                  * #0 draws () at brush.cpp:4
                    #1 boost::detail::function::void_function_invoker0<void (*)(), void>::invoke () at function.hpp:117
                """)).containsExactly("draws /shop/brush.cpp:4");
    }

    @Test
    void aStackThatTheTestPrintedEarlierIsNotTheDebuggers() {
        assertThat(frames("#0 imitated () at a.cpp:1\n#1 too () at a.cpp:2\n#0 real () at b.cpp:3"))
                .containsExactly("real /shop/b.cpp:3");
    }

    @Test
    void aCrashInTheInvokerItselfKeepsThatFrame() {
        assertThat(frames("#0 totals_invoker () at tests.cpp:28")).containsExactly("totals_invoker /shop/tests.cpp:28");
    }

    @Test
    void aProgramThatDidNotCrashHasNoFrames() {
        assertThat(frames("[Inferior 1 (process 7) exited normally]\nNo stack."))
                .isEmpty();
    }
}
