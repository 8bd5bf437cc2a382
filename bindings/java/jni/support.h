/*
 * Conversions for the JNI shim. JNI allows almost no call while an exception is pending, so each of
 * these then does nothing: a function can run to its end and free what it holds.
 */
#ifndef ORTHOBEND_JNI_SUPPORT_H
#define ORTHOBEND_JNI_SUPPORT_H

#include <orthobend.h>
#include <string.h>

#include "orthobend_Native.h"

/* Starts a method of orthobend.Native. */
#define METHOD(type, name, ...) \
    JNIEXPORT type JNICALL Java_orthobend_Native_##name(JNIEnv *env, jclass self, __VA_ARGS__)

#define POINTER(handle) ((void *)(intptr_t)(handle))
#define HANDLE(pointer) ((jlong)(intptr_t)(pointer))
#define PENDING ((*env)->ExceptionCheck(env))

/* Calls the C API, with a variable `error` in scope. True if it succeeds; else it throws. */
#define CALL(function, ...) \
    (!PENDING && (orthobend_##function(__VA_ARGS__, &error) == ORTHOBEND_STATUS_OK || throw_error(env, error)))

static inline bool fits(JNIEnv *env, size_t count) {
    if (!PENDING && count > INT32_MAX) {
        jclass type = (*env)->FindClass(env, "java/lang/OutOfMemoryError");
        if (type) (*env)->ThrowNew(env, type, "the result is too large for a Java array");
    }
    return !PENDING;
}

/* For each element type: new_T makes a Java array, from `values` unless that is NULL; borrow_T lends
 * a Java array's elements; give_back_T ends the loan, with JNI_ABORT, or with 0 to keep changes. */
#define ARRAY_FUNCTIONS(type, Type) \
    static inline j##type##Array new_##type##s(JNIEnv *env, const void *values, size_t count) { \
        j##type##Array array = fits(env, count) ? (*env)->New##Type##Array(env, (jsize)count) : NULL; \
        if (array && values && count) (*env)->Set##Type##ArrayRegion(env, array, 0, (jsize)count, values); \
        return array; \
    } \
    static inline void *borrow_##type##s(JNIEnv *env, j##type##Array array) { \
        return array && !PENDING ? (*env)->Get##Type##ArrayElements(env, array, NULL) : NULL; \
    } \
    static inline void give_back_##type##s(JNIEnv *env, j##type##Array array, void *values, jint mode) { \
        if (values) (*env)->Release##Type##ArrayElements(env, array, values, mode); \
    }
ARRAY_FUNCTIONS(byte, Byte)
ARRAY_FUNCTIONS(int, Int)
ARRAY_FUNCTIONS(long, Long)
ARRAY_FUNCTIONS(double, Double)

static inline uint32_t length(JNIEnv *env, jarray array) {
    return (uint32_t)(*env)->GetArrayLength(env, array);
}

static inline jbyteArray new_string(JNIEnv *env, const char *text) {
    return new_bytes(env, text, strlen(text));
}

/* Copies and frees a text; NULL for NULL. */
static inline jbyteArray take_text(JNIEnv *env, orthobend_text *text) {
    jbyteArray bytes = text ? new_bytes(env, orthobend_text_data(text), orthobend_text_length(text)) : NULL;
    orthobend_text_free(text);
    return bytes;
}

static inline jobject new_object(JNIEnv *env, const char *name, const char *signature, ...) {
    jclass type = PENDING ? NULL : (*env)->FindClass(env, name);
    jmethodID constructor = type ? (*env)->GetMethodID(env, type, "<init>", signature) : NULL;
    if (!constructor) return NULL;
    va_list arguments;
    va_start(arguments, signature);
    jobject object = (*env)->NewObjectV(env, type, constructor, arguments);
    va_end(arguments);
    return object;
}

/* Throws and frees an error, and returns false. An exception of the progress callback stays. */
static inline bool throw_error(JNIEnv *env, orthobend_error *error) {
    const char *signature = "(I[BII)Lorthobend/OrthobendException;";
    jbyteArray message = new_string(env, orthobend_error_message(error));
    jclass type = message ? (*env)->FindClass(env, "orthobend/OrthobendException") : NULL;
    jmethodID of = type ? (*env)->GetStaticMethodID(env, type, "of", signature) : NULL;
    if (of) {
        jobject exception = (*env)->CallStaticObjectMethod(
            env, type, of, (jint)orthobend_error_status(error), message,
            (jint)orthobend_error_vertex(error), (jint)orthobend_error_edge(error));
        if (!PENDING) (*env)->Throw(env, exception);
    }
    orthobend_error_free(error);
    return false;
}

#endif
