@dev.boostbridge.BoostTests
class NativeTest {}
