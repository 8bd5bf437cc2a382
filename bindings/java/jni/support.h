/*
 * Conversions for the JNI shim. JNI allows almost no call while an exception is pending, so each of
 * these then does nothing: a function can run to its end and free what it holds.
 *
 * The shim names no class of ours, since shading and obfuscation rename them. Results cross as arrays.
 */
#ifndef ORTHOBEND_JNI_SUPPORT_H
#define ORTHOBEND_JNI_SUPPORT_H

#include <jni.h>
#include <orthobend.h>
#include <stdlib.h>
#include <string.h>

/* The methods are not exported: bind.c hands them to the JVM. As hidden, one that is missing fails to link. */
#pragma push_macro("JNIEXPORT")
#undef JNIEXPORT
#ifdef __ELF__
#define JNIEXPORT __attribute__((visibility("hidden")))
#else
#define JNIEXPORT
#endif
#include "orthobend_Native.h"
#pragma pop_macro("JNIEXPORT")

/* Starts a method of orthobend.Native. */
#define METHOD(type, name, ...) type JNICALL Java_orthobend_Native_##name(JNIEnv *env, jclass self, __VA_ARGS__)

#define POINTER(handle) ((void *)(intptr_t)(handle))
#define HANDLE(pointer) ((jlong)(intptr_t)(pointer))
#define PENDING ((*env)->ExceptionCheck(env))

/* Calls the C API, with a variable `error` in scope. True if it succeeds; else it throws. */
#define CALL(function, ...) \
    (!PENDING && (orthobend_##function(__VA_ARGS__, &error) == ORTHOBEND_STATUS_OK || throw_error(env, self, error)))

/* The methods that set one value of a graph, get one, get the text of one entry, and get all entries,
 * of `each` elements each. */
#define SETTER(name, java_type, function) \
    METHOD(void, name, jlong graph, java_type value) { \
        orthobend_error *error; \
        (void)CALL(function, POINTER(graph), value); \
    }
#define GETTER(java_type, name, type, function) \
    METHOD(java_type, name, jlong graph) { \
        orthobend_error *error; \
        type value; \
        return CALL(function, POINTER(graph), &value) ? (java_type)value : 0; \
    }
#define TEXT_GETTER(name, function) \
    METHOD(jbyteArray, name, jlong graph, jint index) { \
        orthobend_error *error; \
        orthobend_text *text; \
        return CALL(function, POINTER(graph), index, &text) ? take_text(env, text) : NULL; \
    }
#define ARRAY_GETTER(type, name, each, function) \
    METHOD(j##type##Array, name, jlong graph, jint count) { \
        orthobend_error *error; \
        j##type##Array array = new_##type##s(env, NULL, (each) * (size_t)count); \
        void *values = borrow_##type##s(env, array); \
        (void)CALL(function, POINTER(graph), 0, count, values); \
        give_back_##type##s(env, array, values, 0); \
        return array; \
    }

static inline void out_of_memory(JNIEnv *env, const char *why) {
    jclass type = PENDING ? NULL : (*env)->FindClass(env, "java/lang/OutOfMemoryError");
    if (type) (*env)->ThrowNew(env, type, why);
}

static inline bool fits(JNIEnv *env, size_t count) {
    if (count > INT32_MAX) out_of_memory(env, "the result is too large for a Java array");
    return !PENDING;
}

static inline uint32_t length(JNIEnv *env, jarray array) {
    return PENDING ? 0 : (uint32_t)(*env)->GetArrayLength(env, array);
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
        if (!array || PENDING) return NULL; \
        void *values = (*env)->Get##Type##ArrayElements(env, array, NULL); \
        if (!values && length(env, array)) out_of_memory(env, "the JVM cannot lend an array"); \
        return values; \
    } \
    static inline void give_back_##type##s(JNIEnv *env, j##type##Array array, void *values, jint mode) { \
        if (values) (*env)->Release##Type##ArrayElements(env, array, values, mode); \
    }
ARRAY_FUNCTIONS(byte, Byte)
ARRAY_FUNCTIONS(int, Int)
ARRAY_FUNCTIONS(long, Long)
ARRAY_FUNCTIONS(double, Double)

static inline jbyteArray new_string(JNIEnv *env, const char *text) {
    return new_bytes(env, text, strlen(text));
}

/* Copies and frees a text; NULL for NULL. */
static inline jbyteArray take_text(JNIEnv *env, orthobend_text *text) {
    jbyteArray bytes = text ? new_bytes(env, orthobend_text_data(text), orthobend_text_length(text)) : NULL;
    orthobend_text_free(text);
    return bytes;
}

#define COUNT(type, ...) (sizeof((const type[]){__VA_ARGS__}) / sizeof(type))

/* A result of several values, which Parts.java reads in the same order: PARTS(NUMBERS(...), arrays...). */
#define PARTS(...) new_parts(env, (const jobject[]){__VA_ARGS__}, COUNT(jobject, __VA_ARGS__))
#define NUMBERS(...) new_longs(env, (const jlong[]){__VA_ARGS__}, COUNT(jlong, __VA_ARGS__))

static inline jobjectArray new_parts(JNIEnv *env, const jobject *parts, size_t count) {
    jclass type = PENDING ? NULL : (*env)->FindClass(env, "java/lang/Object");
    jobjectArray array = type ? (*env)->NewObjectArray(env, (jsize)count, type, NULL) : NULL;
    for (size_t i = 0; array && i < count; i++) (*env)->SetObjectArrayElement(env, array, (jsize)i, parts[i]);
    return array;
}

/* Throws what Native.apply makes of an error, frees that, and returns false. An exception of the
 * progress callback stays. */
static inline bool throw_error(JNIEnv *env, jclass self, orthobend_error *error) {
    jobjectArray parts = PARTS(
        NUMBERS(orthobend_error_status(error), orthobend_error_vertex(error), orthobend_error_edge(error)),
        new_string(env, orthobend_error_message(error)));
    orthobend_error_free(error);
    jmethodID apply = PENDING ? NULL : (*env)->GetMethodID(env, self, "apply", "(Ljava/lang/Object;)Ljava/lang/Object;");
    jobject maker = apply ? (*env)->AllocObject(env, self) : NULL;
    jobject exception = maker ? (*env)->CallObjectMethod(env, maker, apply, parts) : NULL;
    if (!PENDING) (*env)->Throw(env, exception);
    return false;
}

typedef struct {
    JNIEnv *env;
    jobject predicate;
    jmethodID test;
} Listener;

/* An exception cancels the call, and stays pending until the native method returns. */
static inline bool report(double fraction, void *context) {
    Listener *listener = context;
    JNIEnv *env = listener->env;
    bool goes_on = !PENDING && (*env)->CallBooleanMethod(env, listener->predicate, listener->test, fraction);
    return !PENDING && goes_on;
}

/* `progress` may be NULL. */
static inline Listener new_listener(JNIEnv *env, jobject progress) {
    jclass type = progress ? (*env)->GetObjectClass(env, progress) : NULL;
    return (Listener){env, progress, type ? (*env)->GetMethodID(env, type, "test", "(D)Z") : NULL};
}

#endif
