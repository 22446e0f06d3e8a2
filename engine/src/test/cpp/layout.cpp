// A line that ends in "=> NAMES" is a cursor that must select those units. "all" is the whole binary.
#include <boost/test/data/test_case.hpp>  // => all
#include <boost/mpl/list.hpp>
#include <boost/test/parameterized_test.hpp>
#include <boost/test/unit_test.hpp>

#include <functional>

#define GROUP(name) BOOST_AUTO_TEST_SUITE(name##Group)
#define DONE BOOST_AUTO_TEST_SUITE_END()
#define SCENARIO(name) \
    BOOST_AUTO_TEST_CASE(it_##name)

namespace utf = boost::unit_test;

namespace geometry {
BOOST_AUTO_TEST_SUITE(Shapes)  // => Shapes

BOOST_AUTO_TEST_CASE(literals) {  // => Shapes/literals
    auto text = R"x(}" )" BOOST_AUTO_TEST_SUITE_END() )x";
    char brace = '}', quote = '\'';  // a comment that goes on \
    } to the next line
    BOOST_TEST(0x1'F + brace + quote > *text);  // => Shapes/literals
}  // => Shapes/literals

struct Square { int side = 1; };  // => Shapes

#if 0
BOOST_AUTO_TEST_SUITE_END() isn't read {
#endif

BOOST_TEST_DECORATOR(*utf::label("a"))  // => Shapes/spread
BOOST_FIXTURE_TEST_CASE(
    spread,  // => Shapes/spread
    Square)
{
#ifdef NDEBUG
    if (side) {
#else
    if (side > 0) {
#endif
        BOOST_TEST(true);  // => Shapes/spread
    }
}

GROUP(Round)  // => Shapes/RoundGroup
SCENARIO(rolls) {
    BOOST_TEST(true);  // => Shapes/RoundGroup/it_rolls
}
// => Shapes/RoundGroup
DONE  // => Shapes/RoundGroup

int between;  // => Shapes

BOOST_DATA_TEST_CASE(sides, utf::data::make({3, 4}), n) {
    BOOST_TEST(n > 2);  // => Shapes/sides/_0, Shapes/sides/_1
}
// => Shapes
BOOST_AUTO_TEST_SUITE_END()
}
// => all

BOOST_AUTO_TEST_SUITE(Shapes)
int reopened;  // => Shapes
#ifndef NEVER
BOOST_AUTO_TEST_CASE(compiled)
#else
BOOST_AUTO_TEST_CASE(not_compiled)
#endif
{
    BOOST_TEST(true);  // => Shapes/compiled
}
BOOST_AUTO_TEST_SUITE_END()

struct Pen {
    void draws() {
        BOOST_TEST(true);  // => By hand/std__bind(&Pen__draws_ Pen())
    }
};

struct Brush {
    static void draws();
};

void Brush::draws() {
    BOOST_TEST(true);  // => By hand/Brush__draws
}

void is_odd(int n) {
    BOOST_TEST(n % 2);  // => By hand/is_odd_0, By hand/is_odd_1
}

BOOST_TEST_CASE_TEMPLATE_FUNCTION(has_size, T) {
    BOOST_TEST(sizeof(T) > 0);  // => By hand/has_size<int>
}

bool init() {
    static int const odd[] = {1, 3};
    auto* suite = BOOST_TEST_SUITE("By hand");  // => By hand
    suite->add(BOOST_TEST_CASE(std::bind(&Pen::draws, Pen())));
    suite->add(BOOST_TEST_CASE(&Brush::draws));  // => By hand/Brush__draws
    suite->add(BOOST_PARAM_TEST_CASE(&is_odd, odd, odd + 2));
    suite->add(BOOST_TEST_CASE_NAME([] {
        BOOST_TEST(true);  // => By hand/a <lambda> "with" 100% #fun
    }, "a <lambda> \"with\" 100% #fun"));
    suite->add(BOOST_TEST_CASE_TEMPLATE(has_size, boost::mpl::list<int>));
    auto local = []() {
        BOOST_TEST(true);  // => By hand/local
    };
    suite->add(BOOST_TEST_CASE(local));
    utf::framework::master_test_suite().add(suite);
    return true;
}

int main(int argc, char** argv) { return utf::unit_test_main(&init, argc, argv); }
