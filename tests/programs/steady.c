/*
 * Preloaded into both sides of a comparison, so that a program draws the same
 * on every run: its clock stands still, its random numbers start from one seed,
 * and an animation waits for the test instead of the clock.
 */
#define _GNU_SOURCE
#include <dlfcn.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/select.h>
#include <sys/time.h>
#include <time.h>
#include <unistd.h>

#define NOW 1700000000

/* Libraries, and so both kinds of curses, keep the real clock. */
#define CALLED_BY_PROGRAM() is_in_program(__builtin_return_address(0))

static int is_in_program(const void *code)
{
    Dl_info object;

    return dladdr(code, &object) && !strstr(object.dli_fname, ".so");
}

/* Moves on only for a program that spins until it does. */
time_t time(time_t *result)
{
    static long calls;
    time_t now = NOW + calls++ / 2000;

    if (result)
        *result = now;
    return now;
}

int gettimeofday(struct timeval *result, void *zone)
{
    struct timespec now = {NOW, 0};

    (void)zone;
    if (!CALLED_BY_PROGRAM())
        clock_gettime(CLOCK_REALTIME, &now);
    TIMESPEC_TO_TIMEVAL(result, &now);
    return 0;
}

void srandom(unsigned seed)
{
    static char state[128];

    (void)seed;
    initstate(1, state, sizeof state);
}

void srand(unsigned seed)
{
    srandom(seed);
}

/* Takes no time, but stops the process on every NAPS_PER_FRAME'th call. */
static int nap(void)
{
    static int naps;
    const char *per_frame = getenv("NAPS_PER_FRAME");

    if (per_frame && ++naps % atoi(per_frame) == 0)
        raise(SIGSTOP);
    return 0;
}

int napms(int milliseconds)
{
    (void)milliseconds;
    return CALLED_BY_PROGRAM() ? nap() : 0;
}

int delay_output(int milliseconds)
{
    (void)milliseconds;
    return CALLED_BY_PROGRAM() ? nap() : 0;
}

int usleep(useconds_t microseconds)
{
    const struct timespec span = {microseconds / 1000000, microseconds % 1000000 * 1000};

    return getenv("NAPS_PER_FRAME") && CALLED_BY_PROGRAM() ? nap() : nanosleep(&span, NULL);
}

int select(int count, fd_set *readers, fd_set *writers, fd_set *others, struct timeval *limit)
{
    __typeof__(select) *real = (__typeof__(select) *)dlsym(RTLD_NEXT, "select");

    return count == 0 && CALLED_BY_PROGRAM() ? nap() : real(count, readers, writers, others, limit);
}
