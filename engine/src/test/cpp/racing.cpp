// Cases with threads. Those in the suite Racing may check on another thread; those in Calm do not.
#define BOOST_TEST_MODULE racing
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <future>
#include <thread>
#include <vector>

// What a race leaves of a failed check: Boost counts it, and logs nothing. A real race may crash as well.
static void fail_unheard() {
    if (std::getenv("LOSE")) boost::unit_test::framework::assertion_result(boost::unit_test::AR_FAILED);
}
static void work() {
    BOOST_REQUIRE(true);
    fail_unheard();
}
static void work_in_a_thread() {
    std::thread([] { BOOST_CHECK(true); }).join();
    fail_unheard();
}

BOOST_AUTO_TEST_SUITE(Racing)
BOOST_AUTO_TEST_CASE(in_a_lambda) {
    std::vector<std::thread> workers;
    workers.emplace_back([&](int n) mutable -> void { BOOST_CHECK_EQUAL(n, 1); }, 1);
    workers[0].join();
    fail_unheard();
}
BOOST_AUTO_TEST_CASE(in_a_named_lambda) {
    auto job = [] { BOOST_TEST(true); };
    std::async(std::launch::async, job).get();
    fail_unheard();
}
BOOST_AUTO_TEST_CASE(in_a_function) { std::thread(work).join(); }
BOOST_AUTO_TEST_CASE(behind_a_helper) { work_in_a_thread(); }
BOOST_AUTO_TEST_SUITE_END()

BOOST_AUTO_TEST_SUITE(Calm)
BOOST_AUTO_TEST_CASE(checks_after_joining) {
    int results[1] = {0};
    std::thread([&] { results[0] = 1; }).join();
    if (results[0] > 0) { BOOST_TEST(results[0] == 1); }
}
BOOST_AUTO_TEST_CASE(has_a_lambda_but_no_thread) {
    [] { BOOST_TEST(true, "no thread"); }();
    std::this_thread::yield();
}
BOOST_AUTO_TEST_CASE(may_exit) {
    if (std::getenv("EXIT")) std::_Exit(3);
}
BOOST_AUTO_TEST_SUITE_END()
