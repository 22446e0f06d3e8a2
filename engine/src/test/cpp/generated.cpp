// Builds its tree from the file that its first argument names. Each line is a case:
//   PATH [off] [@LABEL] [needs=PATH] [fails] [hangs] [after=PATH]... [every=N] [leaves=FILE] [minds=FILE]
// With every=, it fails in its first run and in each Nth from there. It writes the file of leaves=, and fails if that of minds= exists.
// With after=, it fails if all those cases have run before it in its process.
// A case that runs appends its process id and its path to that file's name plus ".ran".
#include <boost/test/unit_test.hpp>

#include <fstream>
#include <map>
#include <set>
#include <sstream>
#include <string>
#include <unistd.h>

namespace utf = boost::unit_test;

std::map<std::string, utf::test_unit*> units;

utf::test_suite* suite_of(std::string const& path) {
    auto slash = path.rfind('/');
    if (slash == std::string::npos) return &utf::framework::master_test_suite();
    std::string own = path.substr(0, slash);
    if (!units[own]) {
        units[own] = BOOST_TEST_SUITE(own.substr(own.rfind('/') + 1));
        suite_of(own)->add(units[own]);
    }
    return static_cast<utf::test_suite*>(units[own]);
}

std::set<std::string> done;

bool is_spoilt(std::string const& line) {
    std::istringstream words(line);
    for (std::string word; words >> word;)
        if (word.rfind("after=", 0) == 0 && !done.count(word.substr(6))) return false;
    return line.find(" after=") != std::string::npos;
}

std::string value(std::string const& line, std::string const& key) {
    auto start = line.find(" " + key + "=");
    if (start == std::string::npos) return "";
    start += key.size() + 2;
    return line.substr(start, line.find(' ', start) - start);
}

bool is_its_turn(std::string const& line, std::string const& record, std::string const& path) {
    int runs = 0;
    std::ifstream lines(record);
    for (std::string pid, name; value(line, "every") != "" && lines >> pid >> name;) runs += name == path;
    return runs > 0 && (runs - 1) % std::stoi(value(line, "every")) == 0;
}

bool init() {
    std::string file = utf::framework::master_test_suite().argv[1];
    std::ifstream lines(file);
    for (std::string line; std::getline(lines, line);) {
        std::istringstream words(line);
        std::string path;
        words >> path;
        bool fails = line.find(" fails") != std::string::npos;
        auto body = [=] {
            std::ofstream(file + ".ran", std::ios::app) << std::to_string(getpid()) + " " + path + "\n";
            while (line.find(" hangs") != std::string::npos) pause();
            std::ofstream{value(line, "leaves")} << getpid();
            BOOST_TEST(!(fails || is_spoilt(line) || is_its_turn(line, file + ".ran", path) || std::ifstream(value(line, "minds"))));
            done.insert(path);
        };
        auto* unit = BOOST_TEST_CASE_NAME(body, path.substr(path.rfind('/') + 1));
        for (std::string word; words >> word;) {
            if (word == "off") unit->p_default_status.value = utf::test_unit::RS_DISABLED;
            if (word[0] == '@') unit->add_label(word.substr(1));
            if (word.rfind("needs=", 0) == 0) unit->depends_on(units.at(word.substr(6)));
        }
        suite_of(path)->add(units[path] = unit);
    }
    return true;
}

int main(int argc, char** argv) { return utf::unit_test_main(&init, argc, argv); }
