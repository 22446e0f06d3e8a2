package example;

import dev.boostbridge.BoostTests;

/** Run this class in an IDE to get the tree of C++ cases. */
@BoostTests
class NativeTest {}
