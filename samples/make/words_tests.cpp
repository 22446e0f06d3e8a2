#define BOOST_TEST_MODULE words
#include <boost/test/unit_test.hpp>
#include <fstream>
#include <sstream>

#include "words.hpp"

BOOST_AUTO_TEST_CASE(spaces_are_no_words) {
    std::istringstream text("  \n ");
    BOOST_TEST(count_words(text) == 0);
}

BOOST_AUTO_TEST_CASE(counts_the_sample) {
    // boost-test.toml gives the file's name.
    std::ifstream text(boost::unit_test::framework::master_test_suite().argv[1]);
    BOOST_TEST(count_words(text) == 3);
}
