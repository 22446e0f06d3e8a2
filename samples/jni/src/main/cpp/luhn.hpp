#pragma once

#include <string_view>

// Whether the last digit is the Luhn check digit of the others.
inline bool passes_luhn(std::string_view number) {
    int sum = 0;
    bool doubled = number.size() % 2 == 0;
    for (char c : number) {
        if (c < '0' || c > '9') return false;
        int value = (c - '0') * (doubled ? 2 : 1);
        sum += value / 10 + value % 10;
        doubled = !doubled;
    }
    return !number.empty() && sum % 10 == 0;
}
