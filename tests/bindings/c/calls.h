/* Calls of the C API that must succeed, or fail in a certain way. */
#include <orthobend.h>
#include <string.h>

#include "check.h"

#define OK(function, ...) CHECK(orthobend_##function(__VA_ARGS__, NULL) == ORTHOBEND_STATUS_OK)

/* The call fails alike with and without an error object, and the message has `words`. */
#define FAILS(status, words, function, ...) \
    do { \
        orthobend_error *error = NULL; \
        CHECK(orthobend_##function(__VA_ARGS__, NULL) == ORTHOBEND_STATUS_##status); \
        CHECK(orthobend_##function(__VA_ARGS__, &error) == ORTHOBEND_STATUS_##status); \
        CHECK(orthobend_error_status(error) == ORTHOBEND_STATUS_##status); \
        CHECK(strstr(orthobend_error_message(error), words)); \
        orthobend_error_free(error); \
    } while (0)
#define INVALID(...) FAILS(INVALID_ARGUMENT, __VA_ARGS__)
