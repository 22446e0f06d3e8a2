#include "calendar.hpp"

#include <algorithm>
#include <stdexcept>

bool Calendar::book(Slot slot) {
    if (slot.from < 0 || slot.to > 24 || slot.from >= slot.to) throw std::invalid_argument("not a slot");
    auto overlaps = [slot](Slot other) { return slot.from < other.to && other.from < slot.to; };
    if (std::any_of(booked_.begin(), booked_.end(), overlaps)) return false;
    booked_.push_back(slot);
    return true;
}

void Calendar::cancel(int hour) {
    auto covers = [hour](Slot slot) { return slot.from <= hour && hour < slot.to; };
    booked_.erase(std::remove_if(booked_.begin(), booked_.end(), covers), booked_.end());
}

int Calendar::free_hours() const {
    int hours = 24;
    for (Slot slot : booked_) hours -= slot.to - slot.from;
    return hours;
}
