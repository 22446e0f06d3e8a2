#define BOOST_TEST_MODULE tariff
#include <boost/test/unit_test.hpp>

#include <fstream>

#include "tariff.hpp"

BOOST_AUTO_TEST_SUITE(Prices)

BOOST_AUTO_TEST_CASE(small_use_pays_the_full_price) { BOOST_TEST(cents_for(10) == 300); }
BOOST_AUTO_TEST_CASE(large_use_gets_cheaper) { BOOST_TEST(cents_for(150) == 4000); }

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Readings, *boost::unit_test::label("integration"))

BOOST_AUTO_TEST_CASE(a_quarter_adds_up) {
    std::ifstream readings("src/test/data/readings.txt");
    int cents = 0;
    for (int month; readings >> month;) cents += cents_for(month);
    BOOST_TEST(cents == 9100);
}

BOOST_AUTO_TEST_SUITE_END()
