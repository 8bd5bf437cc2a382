/*
 * Binds the native methods when the library is loaded. The JVM would look them up under the name of
 * their class, which a shaded jar has changed.
 */
#include "support.h"

typedef void (*Function)(void);

static const struct {
    char *name, *signature;
    Function function;
} METHODS[] = {
/* Made from Native.java by methods.cmake. */
#include "methods.inc"
};

/* Calls a method that takes nothing and returns an object. It is static if `object` is NULL. */
static jobject invoke(JNIEnv *env, const char *owner, jobject object, const char *name, const char *signature) {
    jclass type = PENDING ? NULL : (*env)->FindClass(env, owner);
    if (!type) return NULL;
    jmethodID method = (object ? (*env)->GetMethodID : (*env)->GetStaticMethodID)(env, type, name, signature);
    if (!method) return NULL;
    jobject result =
        object ? (*env)->CallObjectMethod(env, object, method) : (*env)->CallStaticObjectMethod(env, type, method);
    (*env)->DeleteLocalRef(env, type);
    return PENDING ? NULL : result;
}

/* This thread's frames, from the innermost. A stack trace would do, but a flag of the JVM empties those. */
static jobjectArray stack_frames(JNIEnv *env) {
    const char *streams = "java/util/stream/Stream";
    jobject walker = invoke(env, "java/lang/StackWalker", NULL, "getInstance", "()Ljava/lang/StackWalker;");
    jobject builder = invoke(env, streams, NULL, "builder", "()Ljava/util/stream/Stream$Builder;");
    if (PENDING) return NULL;
    jclass type = (*env)->GetObjectClass(env, walker);
    jmethodID for_each = (*env)->GetMethodID(env, type, "forEach", "(Ljava/util/function/Consumer;)V");
    if (for_each) (*env)->CallVoidMethod(env, walker, for_each, builder);
    jobject stream = invoke(env, "java/util/stream/Stream$Builder", builder, "build", "()Ljava/util/stream/Stream;");
    return invoke(env, streams, stream, "toArray", "()[Ljava/lang/Object;");
}

/* The name of a frame's method or class, with slashes for dots. The caller frees it. NULL on failure. */
static char *frame_name(JNIEnv *env, jobject frame, const char *getter) {
    jstring text = invoke(env, "java/lang/StackWalker$StackFrame", frame, getter, "()Ljava/lang/String;");
    char *name = text ? calloc((size_t)(*env)->GetStringUTFLength(env, text) + 1, 1) : NULL;
    if (!name) return NULL;
    (*env)->GetStringUTFRegion(env, text, 0, (*env)->GetStringLength(env, text), name);
    (*env)->DeleteLocalRef(env, text);
    for (char *dot = name; (dot = strchr(dot, '.'));) *dot = '/';
    return PENDING ? (free(name), NULL) : name;
}

/* Native, whatever it is called now: the class whose static initializer is loading this library. */
static jclass loading_class(JNIEnv *env) {
    jobjectArray frames = stack_frames(env);
    for (uint32_t i = 0; i < length(env, frames); i++) {
        jobject frame = (*env)->GetObjectArrayElement(env, frames, (jsize)i);
        char *method = frame_name(env, frame, "getMethodName");
        char *name = method && strcmp(method, "<clinit>") == 0 ? frame_name(env, frame, "getClassName") : NULL;
        free(method);
        (*env)->DeleteLocalRef(env, frame);
        if (!name) continue;
        jclass type = (*env)->FindClass(env, name);
        free(name);
        return type;
    }
    return NULL;
}

JNIEXPORT jint JNICALL JNI_OnLoad(JavaVM *vm, void *reserved) {
    void *found;
    if ((*vm)->GetEnv(vm, &found, JNI_VERSION_10) != JNI_OK) return JNI_ERR;
    JNIEnv *env = found;
    jclass type = loading_class(env);
    /* One by one, since a shrinker removes those that the program does not call. */
    for (size_t i = 0; type && i < sizeof METHODS / sizeof *METHODS; i++) {
        JNINativeMethod method = {METHODS[i].name, METHODS[i].signature, (void *)(intptr_t)METHODS[i].function};
        if ((*env)->RegisterNatives(env, type, &method, 1) != JNI_OK) (*env)->ExceptionClear(env);
    }
    return JNI_VERSION_10;
}

/* Loader calls this to learn that the above has run. */
void JNICALL Java_orthobend_Native_checkBound(JNIEnv *env, jclass self) {}
