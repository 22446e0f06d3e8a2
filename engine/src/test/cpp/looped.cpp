// A module whose cases each depend on another kind of input. The build links it with a small source that defines rate().
#define BOOST_TEST_MODULE looped
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <fstream>
#include <string>
#include <unistd.h>

extern "C" int rate();

std::string word_in(char const* file) {
    std::string word;
    std::ifstream(file) >> word;
    return word;
}

bool is_open, is_spoilt;

struct Shop {
    void teardown() { BOOST_TEST(word_in("data/teardown") != "bad"); }
};
BOOST_TEST_GLOBAL_FIXTURE(Shop);

BOOST_AUTO_TEST_CASE(opens) {
    is_open = true;
    is_spoilt = word_in("data/order") == "bad";
    std::ofstream("opens.log") << getpid();
}
BOOST_AUTO_TEST_CASE(computes) { BOOST_TEST(rate() == 0); }
BOOST_AUTO_TEST_CASE(reads) { BOOST_TEST(word_in("data/rate") == "good"); }
BOOST_AUTO_TEST_CASE(calls) { BOOST_TEST(std::system("sh check.sh") == 0); }
BOOST_AUTO_TEST_CASE(is_configured) { BOOST_TEST(!std::getenv("BAD")); }
BOOST_AUTO_TEST_CASE(breaks_after_opens) { BOOST_TEST(!is_spoilt); }
BOOST_AUTO_TEST_CASE(breaks_without_opens) { BOOST_TEST(is_open); }
