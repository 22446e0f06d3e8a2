#pragma once
#include <unistd.h>

#include <boost/test/unit_test.hpp>
#include <cstdlib>
#include <fstream>

// Tells the test of the extension which cases have really started, and how.
struct Logged {
    Logged() {
        namespace framework = boost::unit_test::framework;
        std::ofstream("ran", std::ios::app) << framework::current_test_case().p_name << '\n';
        std::ofstream("launch") << getpid() << '\n' << std::getenv("CURRENCY") << '\n' << framework::master_test_suite().argv[1];
    }
};
