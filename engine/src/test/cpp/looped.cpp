// A module whose cases each depend on another kind of input. The build links it with a small source that defines rate() and is_debug().
#define BOOST_TEST_MODULE looped
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <dlfcn.h>
#include <fstream>
#include <string>
#include <unistd.h>

extern "C" int rate();
extern "C" int is_debug();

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
BOOST_AUTO_TEST_CASE(loads) {
    void* plugin = dlopen("lib/libplugin.so", RTLD_NOW);
    BOOST_REQUIRE(plugin);
    BOOST_TEST(reinterpret_cast<int (*)()>(dlsym(plugin, "fee"))() == 0);
}
BOOST_AUTO_TEST_CASE(is_configured) { BOOST_TEST(!std::getenv("BAD")); }
// No search of the executable finds this name.
BOOST_AUTO_TEST_CASE(inherits) { BOOST_TEST(!std::getenv((std::string("LOOPED_") + "MODE").c_str())); }
BOOST_AUTO_TEST_CASE(breaks_after_opens) { BOOST_TEST(!is_spoilt); }
BOOST_AUTO_TEST_CASE(breaks_without_opens) { BOOST_TEST(is_open); }

void asserts() { BOOST_TEST(word_in("data/debug") != "bad"); }
bool const has_asserts = is_debug() && (boost::unit_test::framework::master_test_suite().add(BOOST_TEST_CASE(&asserts)), true);
