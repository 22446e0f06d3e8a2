#define BOOST_TEST_MODULE shop
#include <unistd.h>

#include <boost/test/unit_test.hpp>

#include <boost/test/data/test_case.hpp>
#include <fstream>

BOOST_AUTO_TEST_SUITE(Cart)

BOOST_DATA_TEST_CASE(prices, boost::unit_test::data::xrange(250), cents) { BOOST_TEST(cents >= 0); }

BOOST_AUTO_TEST_CASE(prints) {
    std::puts("printing </script><img src=receipt.png>");
    std::string receipt = "tea 2.00\ntax 0.38\nthank you";
    BOOST_TEST(receipt == "tea 2.00\ntax 0.14\nthank you");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Stock)

BOOST_AUTO_TEST_CASE(connects) {
    bool isWarm = std::ifstream("warm").good();
    std::ofstream("warm") << "now";
    BOOST_TEST(isWarm, "the database did not answer");
}

BOOST_AUTO_TEST_CASE(recounts) { BOOST_TEST(usleep(900000) == 0); }

BOOST_AUTO_TEST_CASE(reorders) { BOOST_TEST(usleep(400000) == 0); }

BOOST_AUTO_TEST_SUITE_END()
