@dev.boostbridge.BoostTests("Prices")
class PricesTest {}
