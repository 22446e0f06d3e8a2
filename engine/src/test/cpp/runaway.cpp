// A forked child returns from its case, and so runs the later cases before its parent does.
// $PARENT or $CHILD names what goes wrong in that process alone.
#define BOOST_TEST_MODULE runaway
#include <boost/test/unit_test.hpp>

#include <csignal>
#include <cstdlib>
#include <string>
#include <sys/wait.h>
#include <unistd.h>

bool is_child = false;

bool now(std::string const& mishap) {
    char const* wanted = std::getenv(is_child ? "CHILD" : "PARENT");
    return wanted && mishap == wanted;
}

void step(std::string const& place) {
    if (now(place + " fails")) BOOST_ERROR("trouble in " + place);
    if (now(place + " exits")) _exit(0);
    if (now(place + " is killed")) std::raise(SIGKILL);
}

bool is_wanted(boost::unit_test::test_unit_id) { return !now("later is unwanted"); }

BOOST_AUTO_TEST_CASE(forks) {
    is_child = fork() == 0;
    if (!is_child) wait(nullptr);
    if (now("forks fails")) BOOST_ERROR("trouble in forks");
}
BOOST_AUTO_TEST_CASE(later, *boost::unit_test::precondition(is_wanted)) { step("later"); }

BOOST_AUTO_TEST_SUITE(Outer)
BOOST_AUTO_TEST_CASE(forks_inside, *boost::unit_test::disabled()) {
    is_child = fork() == 0;
    if (!is_child) wait(nullptr);
}
BOOST_AUTO_TEST_CASE(nested) { step("nested"); }
BOOST_AUTO_TEST_CASE(tolerant, *boost::unit_test::expected_failures(1)) { BOOST_ERROR("expected"); }
BOOST_AUTO_TEST_SUITE_END()
