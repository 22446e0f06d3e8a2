build/words_tests: words_tests.cpp words.hpp
	mkdir -p build
	$(CXX) $(CXXFLAGS) -g -DBOOST_TEST_DYN_LINK -o $@ $< -lboost_unit_test_framework
