// A suite of two minutes. Half of its 400 cases take no time, and most of the others 30 ms.
// The last case takes no time, and fails if the file "broken" exists.
#define BOOST_TEST_MODULE slow
#include <boost/test/data/test_case.hpp>
#include <boost/test/unit_test.hpp>

#include <unistd.h>

BOOST_DATA_TEST_CASE(prices, boost::unit_test::data::xrange(400)) {
    bool is_sought = sample == 399;
    usleep(1000 * (sample % 8 == 0 ? 2310 : sample % 2 == 0 ? 30 : 0));
    BOOST_TEST(!(is_sought && access("broken", F_OK) == 0));
}
