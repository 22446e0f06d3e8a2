#pragma once
#include <istream>
#include <string>

inline int count_words(std::istream& text) {
    int count = 0;
    for (std::string word; text >> word;) ++count;
    return count;
}
