#include <jni.h>

#include "luhn.hpp"

extern "C" JNIEXPORT jboolean JNICALL Java_example_Luhn_isValid(JNIEnv* env, jclass, jstring number) {
    char const* digits = env->GetStringUTFChars(number, nullptr);
    if (!digits) return JNI_FALSE;
    bool valid = passes_luhn(digits);
    env->ReleaseStringUTFChars(number, digits);
    return valid;
}
