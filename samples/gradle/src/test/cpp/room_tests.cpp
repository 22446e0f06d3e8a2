#define BOOST_TEST_MODULE rooms
#include <boost/test/unit_test.hpp>

#include "prices.hpp"

BOOST_AUTO_TEST_SUITE(Prices)

BOOST_AUTO_TEST_CASE(by_the_hour) { BOOST_TEST(room_price(2) == 80); }

BOOST_AUTO_TEST_SUITE_END()
