package dev.boostbridge;

import java.lang.annotation.Documented;
import java.lang.annotation.ElementType;
import java.lang.annotation.Inherited;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;
import org.junit.platform.commons.annotation.Testable;

/**
 * Makes a class stand for the module's Boost.Test cases in any JUnit launcher, with the settings of
 * the plugin's block.
 *
 * <pre>{@code @BoostTests class NativeTest {}}</pre>
 */
@Documented
@Inherited
@Testable
@Target(ElementType.TYPE)
@Retention(RetentionPolicy.RUNTIME)
public @interface BoostTests {
    /**
     * The cases to run, written as for {@code -Dtest}.
     *
     * @return patterns, or nothing for all cases
     */
    String value() default "";
}
