#define BOOST_TEST_MODULE calendar
#include <boost/test/data/test_case.hpp>
#include <boost/test/unit_test.hpp>

#include "calendar.hpp"

namespace utf = boost::unit_test;

struct BusyMorning {
    Calendar room;
    BusyMorning() { room.book({9, 12}); }
};

BOOST_FIXTURE_TEST_SUITE(Booking, BusyMorning)

BOOST_AUTO_TEST_CASE(takes_a_free_slot, *utf::label("smoke")) {
    BOOST_TEST(room.book({12, 14}));
    BOOST_TEST(room.free_hours() == 19);
}

BOOST_DATA_TEST_CASE(refuses_an_overlap, utf::data::make({8, 10, 11}), hour) {
    BOOST_TEST(!room.book({hour, hour + 2}));
}

BOOST_AUTO_TEST_CASE(rejects_a_backward_slot) {
    BOOST_CHECK_THROW(room.book({15, 14}), std::invalid_argument);
}

BOOST_AUTO_TEST_SUITE_END()

BOOST_FIXTURE_TEST_SUITE(Cancelling, BusyMorning)

BOOST_AUTO_TEST_CASE(frees_the_slot, *utf::label("smoke")) {
    room.cancel(10);
    BOOST_TEST(room.free_hours() == 24);
}

// Not built yet. Name it, with -Dtest=frees_one_hour, to see what a failure looks like.
BOOST_AUTO_TEST_CASE(frees_one_hour, *utf::disabled()) {
    room.cancel(10);
    BOOST_TEST(room.free_hours() == 22);
}

BOOST_AUTO_TEST_SUITE_END()
