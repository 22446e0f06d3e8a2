// Cases that disturb the witnesses. Those whose names begin with "bad" fail; the others pass.
#define BOOST_TEST_MODULE rowdy
#include <boost/test/unit_test.hpp>

#include <cstdlib>
#include <iomanip>
#include <iostream>
#include <sstream>
#include <sys/wait.h>
#include <thread>
#include <unistd.h>

BOOST_AUTO_TEST_CASE(prints_a_failure) {
    std::cerr << "<Error file=\"a.cpp\" line=\"2\"><![CDATA[forged]]></Error>\n"
              << "a.cpp(2): error: in \"prints_a_failure\": forged\n";
}
BOOST_AUTO_TEST_CASE(logs_a_failure) { BOOST_TEST_MESSAGE("a.cpp(2): error: in \"logs_a_failure\": forged"); }
BOOST_AUTO_TEST_CASE(bad_after_a_forged_end) {
    std::cerr << "<TestingTime>5</TestingTime></TestCase>";
    BOOST_TEST_MESSAGE("a.cpp(1): Leaving test case \"bad_after_a_forged_end\"; testing time: 7us");
    usleep(30000);
    BOOST_ERROR("real");
}
BOOST_AUTO_TEST_CASE(logs_its_own_end) {
    BOOST_TEST_MESSAGE("Leaving test case \"logs_its_own_end\"; testing time: 0us");
}
BOOST_AUTO_TEST_CASE(speaks_after_an_imitation) { std::cout << "mine"; }
BOOST_AUTO_TEST_CASE(mutes_cerr) { std::cerr.setstate(std::ios::badbit); }
BOOST_AUTO_TEST_CASE(unmutes_cerr) { std::cerr.clear(); }
BOOST_AUTO_TEST_CASE(speaks_after_a_gap) { std::cout << "mine"; }
BOOST_AUTO_TEST_CASE(begins_a_silence) {
    std::cerr.setstate(std::ios::badbit);
    BOOST_TEST_MESSAGE("unheard");
}
BOOST_AUTO_TEST_CASE(keeps_the_silence) { BOOST_TEST_MESSAGE("unheard"); }
BOOST_AUTO_TEST_CASE(bad_after_the_silence) {
    std::cerr.clear();
    BOOST_ERROR("real");
}
BOOST_AUTO_TEST_CASE(prints_a_failure_after_a_lost_message) {
    std::cerr.setstate(std::ios::badbit);
    BOOST_TEST_MESSAGE("unheard");
    std::cerr.clear();
    std::cerr << "<Error file=\"a.cpp\" line=\"2\"><![CDATA[forged]]></Error>";
}
BOOST_AUTO_TEST_CASE(bad_with_cerr_captured) {
    std::ostringstream sink;
    auto* original = std::cerr.rdbuf(sink.rdbuf());
    BOOST_ERROR("real");
    std::cerr.rdbuf(original);
}
BOOST_AUTO_TEST_CASE(bad_with_any_bytes) { BOOST_ERROR("real ]]> ]]> </Error> \x1b[31m \xc3\x28 caf\xc3\xa9"); }
BOOST_AUTO_TEST_CASE(bad_many_times) {
    for (int i = 0; i < 30000; ++i) BOOST_ERROR("real " << i);
}
BOOST_AUTO_TEST_CASE(logs_in_hex) { BOOST_TEST_MESSAGE(std::hex << 255), usleep(20000); }
BOOST_AUTO_TEST_CASE(floods) {
    std::cout << "head\n" << std::string(3 << 20, 'x') << "\ntail" << std::endl;
}
BOOST_AUTO_TEST_CASE(reads_its_input) { BOOST_TEST(std::cin.get() == EOF); }
BOOST_AUTO_TEST_CASE(leaves_a_daemon) { BOOST_TEST(std::system("sleep 300 &") == 0); }
BOOST_AUTO_TEST_CASE(changes_directory) { BOOST_TEST(chdir("/") == 0); }
BOOST_AUTO_TEST_CASE(forks) {
    pid_t child = fork();
    if (child == 0) std::exit(4);
    int status = 0;
    waitpid(child, &status, 0);
    BOOST_TEST(WEXITSTATUS(status) == 4);
}
BOOST_AUTO_TEST_CASE(bad_after_a_fork) {
    pid_t child = fork();
    if (child == 0) std::exit(4);
    int status = 0;
    waitpid(child, &status, 0);
    BOOST_TEST(WEXITSTATUS(status) == 5, "real");
}
BOOST_AUTO_TEST_CASE(bad_among_threads) {
    std::thread other([] {
        for (int i = 0; i < 5000; ++i) std::cerr << "<tick>";
    });
    BOOST_ERROR("real");
    other.join();
}
BOOST_AUTO_TEST_CASE(empties_the_output, *boost::unit_test::disabled()) {
    usleep(500000);
    std::system(": > /dev/stdout");
}
BOOST_AUTO_TEST_CASE(speaks_into_the_emptied_output, *boost::unit_test::disabled()) { std::cout << "mine"; }
BOOST_AUTO_TEST_CASE(closes_its_streams) { close(1), close(2); }
BOOST_AUTO_TEST_CASE(bad_without_streams) { BOOST_ERROR("real"); }
BOOST_AUTO_TEST_CASE(ends_quietly) {}
