// What the benchmark's programs share. Each is called as `PROGRAM MODE CAP_SECONDS`, reads one
// graph on standard input, and prints its seconds and then its other figures on one line, or
// "over" if a run passes the cap.
#pragma once

#include <sys/time.h>
#include <unistd.h>

#include <algorithm>
#include <chrono>
#include <csignal>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <ctime>
#include <initializer_list>
#include <limits>
#include <string>
#include <vector>

using Words = std::vector<std::uint32_t>;

[[noreturn]] inline void fail(const std::string& why) {
    std::fprintf(stderr, "%s\n", why.c_str());
    std::exit(1);
}

// An array of native 32-bit words, after its length.
inline Words read_words() {
    std::uint32_t count = 0;
    if (std::fread(&count, sizeof count, 1, stdin) != 1) fail("the input is cut short");
    Words words(count);
    if (std::fread(words.data(), sizeof count, count, stdin) != count) fail("the input is cut short");
    return words;
}

// Dart 2e leaves the source of edge e. Arrays that a mode does not need are empty.
struct Input {
    Words header = read_words();
    std::uint32_t vertex_count = header.at(0);
    std::uint32_t outer_dart = header.at(1);  // has the outer face on its left
    std::uint32_t spacing = header.at(2);
    Words ends = read_words();   // by dart: the vertex that it leaves
    Words darts = read_words();  // clockwise, vertex after vertex
    Words sizes = read_words();  // by vertex: width and height
};

// Times runs by the same rule as timing.rs.
class Stopwatch {
public:
    explicit Stopwatch(const char* cap) : cap_(std::atol(cap)) {
        std::signal(SIGPROF, [](int) { _exit(write(STDOUT_FILENO, "over\n", 5) == 5 ? 0 : 1); });
    }

    bool wants_more() const { return total_ < 0.05 || (runs_ < 3 && total_ < 2.0); }

    template <class Work>
    void time(Work work) {
        using Clock = std::chrono::steady_clock;
        set_alarm(cap_);
        const double cpu_start = cpu_seconds();
        const auto start = Clock::now();
        work();
        const double wall = std::chrono::duration<double>(Clock::now() - start).count();
        const double seconds = std::min(wall, cpu_seconds() - cpu_start);
        set_alarm(0);
        fastest_ = std::min(fastest_, seconds);
        total_ += seconds;
        ++runs_;
    }

    void report(std::initializer_list<double> figures) const {
        std::printf("%.9f", fastest_);
        for (const double figure : figures) std::printf(" %.1f", figure);
        std::printf("\n");
    }

private:
    static double cpu_seconds() {
        timespec now{};
        clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
        return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
    }

    static void set_alarm(long seconds) {
        const itimerval once{{0, 0}, {seconds, 0}};
        setitimer(ITIMER_PROF, &once, nullptr);
    }

    long cap_;
    int runs_ = 0;
    double total_ = 0;
    double fastest_ = std::numeric_limits<double>::infinity();
};
