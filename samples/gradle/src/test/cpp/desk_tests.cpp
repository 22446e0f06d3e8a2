#define BOOST_TEST_MODULE desks
#include <boost/test/unit_test.hpp>

#include "prices.hpp"

BOOST_AUTO_TEST_SUITE(Prices)

BOOST_AUTO_TEST_CASE(by_the_hour) { BOOST_TEST(desk_price(2) == 10); }

BOOST_AUTO_TEST_CASE(by_the_day) { BOOST_TEST(desk_price(9) == 30); }

BOOST_AUTO_TEST_SUITE_END()
