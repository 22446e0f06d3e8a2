/** Stands for all Boost.Test cases of the CMake project beside build.gradle. */
@dev.boostbridge.BoostTests
class NativeTest {}
