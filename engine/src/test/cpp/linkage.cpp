// One module in every way to link and to start Boost.Test. Macros choose the way.
#ifdef AUTOMATIC
#define BOOST_TEST_MODULE linkage
#endif
#ifdef HEADER_ONLY
#include <boost/test/included/unit_test.hpp>
#else
#include <boost/test/unit_test.hpp>
#endif

BOOST_AUTO_TEST_CASE(passes) { BOOST_TEST(true); }
BOOST_AUTO_TEST_CASE(fails) { BOOST_TEST(1 == 2); }

#if defined(BOOST_TEST_ALTERNATIVE_INIT_API) && !defined(AUTOMATIC)
bool init_unit_test() { return true; }
#elif !defined(AUTOMATIC)
boost::unit_test::test_suite* init_unit_test_suite(int, char**) { return nullptr; }
#endif
