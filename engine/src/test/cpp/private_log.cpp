// A module that takes Boost's log for itself, as $LOG says. With $DIE, a case exits.
#define BOOST_TEST_MODULE private_log
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <iostream>
#include <sstream>
#include <string>

namespace utf = boost::unit_test;

bool log_is(std::string const& how) { return how == std::getenv("LOG"); }

struct Setup {
    Setup() {
        if (log_is("silent")) utf::unit_test_log.set_threshold_level(utf::log_nothing);
        if (log_is("errors only")) utf::unit_test_log.set_threshold_level(utf::log_all_errors);
        if (log_is("xml")) utf::unit_test_log.set_format(utf::OF_XML);
        if (log_is("elsewhere")) utf::unit_test_log.set_stream(*new std::ostringstream);
    }
};
BOOST_GLOBAL_FIXTURE(Setup);

BOOST_AUTO_TEST_CASE(checks_nothing) {
    if (log_is("silenced by a case")) utf::unit_test_log.set_threshold_level(utf::log_nothing);
}
BOOST_AUTO_TEST_CASE(fails) {
    if (log_is("silent for a moment")) utf::unit_test_log.set_threshold_level(utf::log_nothing);
    BOOST_TEST(2 + 2 == 5);
    if (log_is("silent for a moment")) utf::unit_test_log.set_threshold_level(utf::log_test_units);
}
BOOST_AUTO_TEST_CASE(may_die) {
    if (std::getenv("DIE")) std::exit(0);
}
BOOST_AUTO_TEST_CASE(passes) { BOOST_TEST(true); }
