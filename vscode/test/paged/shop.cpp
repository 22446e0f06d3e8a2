#define BOOST_TEST_MODULE shop
#include <unistd.h>

#include <boost/test/unit_test.hpp>

#include <boost/test/data/test_case.hpp>
#include <csignal>
#include <fstream>

BOOST_AUTO_TEST_SUITE(Cart)

BOOST_DATA_TEST_CASE(prices, boost::unit_test::data::xrange(250), cents) { BOOST_TEST(cents >= 0); }

BOOST_AUTO_TEST_CASE(prints) {
    std::puts("printing </script><img src=receipt.png>");
    std::string receipt = "tea 2.00\ntax 0.38\nthank you";
    BOOST_TEST(receipt == "tea 2.00\ntax 0.14\nthank you");
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Stock, *boost::unit_test::label("database"))

BOOST_AUTO_TEST_CASE(connects) {
    bool isWarm = std::ifstream("warm").good();
    std::ofstream("warm") << "now";
    usleep(isWarm ? 0 : 600000);
    BOOST_TEST(isWarm, "the database did not answer");
}

BOOST_AUTO_TEST_CASE(recounts) { BOOST_TEST(usleep(900000) == 0); }

BOOST_AUTO_TEST_CASE(reorders) { BOOST_TEST(usleep(300000) == 0); }

BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Troubles, *boost::unit_test::disabled())

BOOST_DATA_TEST_CASE(rounds, boost::unit_test::data::xrange(1000), cents) { BOOST_TEST(cents < 0); }

BOOST_AUTO_TEST_CASE(chatters) {
    for (int line = 0; line < 20000; ++line) std::printf("line %d\n", line);
    BOOST_ERROR("too chatty");
}

BOOST_AUTO_TEST_CASE(quits) {
    usleep(400000);
    _Exit(0);
}

BOOST_AUTO_TEST_CASE(crashes) { std::raise(SIGSEGV); }

BOOST_AUTO_TEST_SUITE_END()
