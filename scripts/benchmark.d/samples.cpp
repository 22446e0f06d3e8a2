// 10,000 samples of one case. $FLOOR says how many of them fail.
#define BOOST_TEST_MODULE samples
#include <boost/test/unit_test.hpp>

#include <boost/test/data/test_case.hpp>
#include <cstdlib>

static int const floor_of_stock = std::atoi(std::getenv("FLOOR"));

BOOST_DATA_TEST_CASE(is_in_stock, boost::unit_test::data::xrange(10000), stock) { BOOST_TEST(stock >= floor_of_stock); }
