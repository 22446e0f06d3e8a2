#define BOOST_TEST_MODULE depot
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <unistd.h>

std::string argument() { return boost::unit_test::framework::master_test_suite().argv[1]; }

BOOST_AUTO_TEST_CASE(describes_its_build) { BOOST_TEST_MESSAGE(BUILT_AS); }
BOOST_AUTO_TEST_CASE(has_its_settings) {
    BOOST_TEST(argument() == "two words");
    BOOST_TEST(std::getenv("STOCK") == std::string("fuller"));
    BOOST_TEST(std::ifstream("CMakeLists.txt").good());
}
BOOST_AUTO_TEST_CASE(is_switched_off) { BOOST_TEST(false); }
BOOST_AUTO_TEST_CASE(hangs) { pause(); }
BOOST_AUTO_TEST_CASE(knows_its_argument) { BOOST_TEST(argument() == "other"); }
BOOST_AUTO_TEST_CASE(is_not_registered) {}
