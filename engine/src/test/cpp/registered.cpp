// A module for CTest entries. Its variables say what each case needs, prints and does.
#define BOOST_TEST_MODULE registered
#include <boost/test/unit_test.hpp>

#include <csignal>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <string>
#include <sys/stat.h>
#include <unistd.h>

namespace utf = boost::unit_test;

std::string variable(char const* name) { return std::getenv(name) ? std::getenv(name) : ""; }

std::string given_by_ctest() {
    sigset_t blocked;
    sigprocmask(SIG_BLOCK, nullptr, &blocked);
    return variable("CTEST_INTERACTIVE_DEBUG_MODE") + variable("CMAKE_CONFIG_TYPE") + (sigismember(&blocked, SIGQUIT) ? " blocked" : "");
}

void body(std::string const& name) {
    auto const& master = utf::framework::master_test_suite();
    std::ofstream(variable("TRACE"), std::ios::app) << name + " " + variable("TAG") + " " + (master.argc > 1 ? master.argv[1] : "") + " " + given_by_ctest() + "\n";
    if (variable("LOCK") != "") {
        BOOST_TEST_REQUIRE(mkdir(variable("LOCK").c_str(), 0700) == 0, "the lock is taken");
        usleep(15000);
        rmdir(variable("LOCK").c_str());
    }
    if (variable("MAKES") != "") std::ofstream{variable("MAKES")};
    if (variable("NEEDS") != "") BOOST_TEST(access(variable("NEEDS").c_str(), F_OK) == 0, "the fixture is not there");
    if (variable("SLEEPS") != "") usleep(400000);
    if (variable("PRINTS") == name) std::cout << "marker 42" << std::endl;
    if (variable("LOGS") == name) BOOST_TEST_MESSAGE("marker 42");
    if (variable("EXITS") == name) std::exit(77);
    if (variable("CRASHES") == name) *static_cast<volatile int*>(nullptr) = 0;
    if (variable("THROWS") == name) throw 1;
    static bool is_spoilt = false;
    BOOST_TEST(!is_spoilt);
    is_spoilt = variable("SPOILS") == name;
    BOOST_TEST(variable("FAILS") != name);
}

BOOST_AUTO_TEST_SUITE(A, *utf::label("unit"))
BOOST_AUTO_TEST_CASE(one) { body("one"); }
BOOST_AUTO_TEST_CASE(two, *utf::label("slow")) { body("two"); }
BOOST_AUTO_TEST_CASE(off, *utf::disabled()) { body("off"); }
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(B)
BOOST_AUTO_TEST_CASE(three) { body("three"); }
BOOST_AUTO_TEST_CASE(four, *utf::depends_on("B/three")) { body("four"); }
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_CASE(five) { body("five"); }
