// $MISHAP names what goes wrong, and where.
#define BOOST_TEST_MODULE mishaps
#include <boost/test/unit_test.hpp>

#include <csignal>
#include <cstdlib>
#include <fstream>
#include <iostream>
#include <stdexcept>
#include <string>
#include <unistd.h>

namespace utf = boost::unit_test;

bool now(std::string const& mishap) { return std::getenv("MISHAP") && mishap == std::getenv("MISHAP"); }

void step(std::string const& place) {
    if (now(place + " throws")) throw std::runtime_error("trouble in " + place);
    if (now(place + " fails")) BOOST_ERROR("trouble in " + place);
    if (now(place + " exits")) std::cerr << "trouble in " << place << std::endl, _exit(0);
    if (now(place + " segfaults")) *static_cast<volatile int*>(nullptr) = 0;  // the bad write
    if (now(place + " quits")) std::exit(7);
    if (now(place + " aborts")) std::abort();
    if (now(place + " divides by zero")) std::cout << 7 / std::atoi("0");
    if (now(place + " traps")) __builtin_trap();
    if (now(place + " closes all files")) closefrom(3);
    if (now(place + " is killed")) std::raise(SIGKILL);
    if (now(place + " overruns")) static_cast<volatile char*>(std::malloc(4))[4] = 0;
    if (now(place + " leaks")) static_cast<void>(new std::string(100, 'x'));
    if (now(place + " hangs")) {
        std::signal(SIGTERM, SIG_IGN);
        // An orphan, which no walk of the process tree finds.
        if (fork() == 0) {
            if (fork() != 0) _exit(0);
            std::ofstream("orphan.pid") << getpid() << std::endl;
        }
        for (;;) pause();
    }
}

struct Statics {
    Statics() { step("start-up"); }
    ~Statics() { step("shut-down"); }
} statics;

struct Global {
    void setup() { step("global set-up"); }
    void teardown() { step("global teardown"); }
};
BOOST_TEST_GLOBAL_FIXTURE(Global);

struct Shared {
    void setup() { step("suite set-up"); }
    void teardown() { step("suite teardown"); }
};

BOOST_AUTO_TEST_CASE(first) {}

BOOST_AUTO_TEST_SUITE(Middle, *utf::fixture<Shared>())
BOOST_AUTO_TEST_CASE(victim) {
    std::cout << "about to try" << std::endl;
    BOOST_TEST_CHECKPOINT("nearly there");
    step("case");
}
BOOST_AUTO_TEST_CASE(neighbour) { BOOST_TEST(true); }
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Last)
BOOST_AUTO_TEST_CASE(needs_first, *utf::depends_on("first")) { BOOST_TEST(true); }
BOOST_AUTO_TEST_CASE(needs_victim, *utf::depends_on("Middle/victim")) { BOOST_TEST(true); }
BOOST_AUTO_TEST_SUITE_END()
