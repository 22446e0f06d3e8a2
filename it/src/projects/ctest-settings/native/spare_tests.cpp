#define BOOST_TEST_MODULE spare
#include <boost/test/unit_test.hpp>

BOOST_AUTO_TEST_CASE(is_left_out_of_all) {}
