#pragma once
#include <boost/test/unit_test.hpp>

inline void check_in_stock(int count) {
    BOOST_TEST(count > 0);
}
