#pragma once

#include <vector>

// From one hour of the day up to, but not including, another.
struct Slot {
    int from;
    int to;
};

// The bookings of one room on one day.
class Calendar {
public:
    // Returns false if the room is taken. Throws std::invalid_argument for a slot that is not one.
    bool book(Slot slot);
    void cancel(int hour);
    int free_hours() const;

private:
    std::vector<Slot> booked_;
};
