#pragma once

inline int room_price(int hours) { return 40 * hours; }
inline int desk_price(int hours) { return hours < 8 ? 5 * hours : 30; }
