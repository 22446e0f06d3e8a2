#define BOOST_TEST_MODULE shop
#include "logged.hpp"
namespace utf = boost::unit_test;

BOOST_FIXTURE_TEST_SUITE(Prices, Logged)

BOOST_AUTO_TEST_CASE(adds_tax, *utf::label("smoke")) {
    std::printf("the tax is $(zap) \033[2J19\n");
    BOOST_TEST(100 + 19 == 119);
}

BOOST_AUTO_TEST_CASE(rounds_up) {
    int cents = 1049 / 10;
    BOOST_TEST(cents == 105);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(Stock, Logged)

BOOST_AUTO_TEST_CASE(overflows) { *static_cast<volatile int*>(nullptr) = 1; }

BOOST_AUTO_TEST_CASE(counts) { BOOST_TEST(2 + 1 == 3); }

BOOST_AUTO_TEST_CASE(waits, *utf::disabled()) {
    for (;;) pause();
}

BOOST_AUTO_TEST_SUITE_END()
