package example;

import dev.boostbridge.BoostTests;

/** Because of this class's name, Failsafe runs the cases with this label, and Surefire does not. */
@BoostTests("@integration")
class ReadingsIT {}
