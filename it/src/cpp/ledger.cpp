// The module of the projects that name a ready binary. Only Entries/rounds fails by default.
#define BOOST_TEST_MODULE ledger
#ifdef BOOST_TEST_DYN_LINK
#include <boost/test/unit_test.hpp>
#else
#include <boost/test/included/unit_test.hpp>
#endif

#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <thread>

namespace utf = boost::unit_test;

// Counts its own calls, across processes.
long calls() {
    std::ofstream("calls", std::ios::app) << 'x';
    return std::ifstream("calls", std::ios::ate).tellg();
}

struct Books {
    void teardown() { BOOST_TEST(!std::getenv("UNBALANCED"), "the books do not balance"); }
};

BOOST_AUTO_TEST_SUITE(Entries, *utf::fixture<Books>())
BOOST_AUTO_TEST_CASE(adds, *utf::label("quick")) {
    std::cout << "adding <1> & \"2\"" << std::endl;  // first statement
    BOOST_TEST(1 + 2 == 3);
    // What a race leaves of a failed check: Boost counts it, and logs nothing.
    if (std::getenv("UNHEARD")) utf::framework::assertion_result(utf::AR_FAILED);
}
BOOST_AUTO_TEST_CASE(rounds) {
    int cents = 104;
    BOOST_TEST(cents == 105);  // the wrong sum
}
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(OnRequest, *utf::disabled())
BOOST_AUTO_TEST_CASE(passes_the_second_time) { BOOST_TEST(calls() > 1); }
BOOST_AUTO_TEST_CASE(crashes_the_third_time) {
    if (calls() == 3) *static_cast<volatile int*>(nullptr) = 0;  // the crash
}
BOOST_AUTO_TEST_CASE(naps) { std::this_thread::sleep_for(std::chrono::milliseconds(3500)); }
BOOST_AUTO_TEST_CASE(sleeps_forever) {
    calls();
    std::this_thread::sleep_for(std::chrono::hours(1));
}
BOOST_AUTO_TEST_CASE(prüft_umlaute) { BOOST_TEST(std::getenv("GREETING") == std::string("grüß $HOME")); }
BOOST_AUTO_TEST_SUITE_END()
