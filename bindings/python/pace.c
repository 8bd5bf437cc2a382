/*
 * A progress callback that passes on few of its reports. The library makes thousands a second, and
 * for each one Python would wait for its global lock: 5 ms, if another thread is busy.
 */
#include <stdbool.h>
#include <time.h>

#ifdef _WIN32
#define EXPORT __declspec(dllexport)
#else
#define EXPORT
#endif

#define SECONDS_BETWEEN_REPORTS 0.1

struct pace {
    bool (*forward)(double fraction);
    bool has_reported;
    double last;
};

EXPORT bool orthobend_pace(double fraction, void *context) {
    struct pace *pace = context;
    const double now = (double)clock() / CLOCKS_PER_SEC;
    /* The clock may wrap around. */
    const bool is_early = now >= pace->last && now < pace->last + SECONDS_BETWEEN_REPORTS;
    if (pace->has_reported && is_early && fraction < 1) return true;
    pace->has_reported = true;
    pace->last = now;
    return pace->forward(fraction);
}
