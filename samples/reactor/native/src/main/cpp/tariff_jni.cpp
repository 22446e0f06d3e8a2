#include <jni.h>

#include "tariff.hpp"

extern "C" JNIEXPORT jint JNICALL Java_example_Tariff_centsFor(JNIEnv*, jclass, jint kilowatt_hours) {
    return cents_for(kilowatt_hours);
}
