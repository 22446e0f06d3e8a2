#pragma once

#include <algorithm>

// The first 100 kilowatt-hours cost 30 cents each, and the rest 20.
inline int cents_for(int kilowatt_hours) {
    return 30 * std::min(kilowatt_hours, 100) + 20 * std::max(kilowatt_hours - 100, 0);
}
