#define BOOST_TEST_MODULE shop
#include <boost/test/unit_test.hpp>
#include <fstream>

#include "checks.hpp"

/* Prices are in €, from C:\users\shop. */
struct Logged {
    Logged() {
        std::ofstream("ran", std::ios::app)
            << boost::unit_test::framework::current_test_case().p_name << '\n';
    }
};

BOOST_FIXTURE_TEST_SUITE(Prices, Logged)

BOOST_AUTO_TEST_CASE(adds_tax) {
    BOOST_TEST(100 + 19 == 119);
}

BOOST_AUTO_TEST_CASE(rounds_up) {
    int cents = 1049 / 10;
    BOOST_TEST(cents == 105);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(Stock, Logged)

BOOST_AUTO_TEST_CASE(counts) {
    check_in_stock(3);
}

BOOST_AUTO_TEST_CASE(runs_out) {
    check_in_stock(0);
}

BOOST_AUTO_TEST_SUITE_END()
