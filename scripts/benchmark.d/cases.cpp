// As many trivial cases as $CASES says, or else the file "cases", a hundred in each suite. Each prints $PRINTS bytes.
#include <boost/test/unit_test.hpp>

#include <cstdio>
#include <cstdlib>
#include <fstream>
#include <string>

namespace utf = boost::unit_test;

void trivial() {
    static char const* const bytes = std::getenv("PRINTS");
    if (bytes) std::puts(std::string(std::atoi(bytes), 'x').c_str());
    BOOST_TEST(true);
}

bool init() {
    int cases = 0;
    if (char const* given = std::getenv("CASES")) cases = std::atoi(given);
    else std::ifstream("cases") >> cases;
    for (int first = 0; first < cases; first += 100) {
        auto* suite = BOOST_TEST_SUITE("S" + std::to_string(first / 100));
        for (int i = first; i < first + 100 && i < cases; ++i) suite->add(BOOST_TEST_CASE_NAME(&trivial, "c" + std::to_string(i)));
        utf::framework::master_test_suite().add(suite);
    }
    return true;
}

int main(int argc, char** argv) { return utf::unit_test_main(&init, argc, argv); }
