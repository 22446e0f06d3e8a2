package dev.boostbridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.platform.commons.annotation.Testable;

/** Marks a generated method that stands for one Boost.Test case. The method itself is never called. */
@Documented
@Testable
@Target(ElementType.METHOD)
@Retention(RetentionPolicy.RUNTIME)
public @interface BoostCase {
    /** {@return the binary's name in reports} */
    String binary();

    /** {@return the case's path below the master suite} */
    String path();
}
