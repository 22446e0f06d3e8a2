#define BOOST_TEST_MODULE luhn
#include <boost/test/unit_test.hpp>

#include "luhn.hpp"

BOOST_AUTO_TEST_SUITE(Digits)

BOOST_AUTO_TEST_CASE(accepts_a_right_check_digit) { BOOST_TEST(passes_luhn("1230")); }
BOOST_AUTO_TEST_CASE(notices_swapped_digits) { BOOST_TEST(!passes_luhn("2130")); }
BOOST_AUTO_TEST_CASE(refuses_letters) { BOOST_TEST(!passes_luhn("12a0")); }

BOOST_AUTO_TEST_SUITE_END()
