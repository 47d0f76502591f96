/* Comparisons of numbers, strings and positions. */
#include "conformance.h"

#include <time.h>

void check_equal(int line, const char *expression, long actual, long expected) {
    if (actual != expected)
        fail(line, "%s is %ld (%#lx), not %ld (%#lx)", expression, actual, (unsigned long)actual, expected,
             (unsigned long)expected);
}

void check_string(int line, const char *actual, const char *expected) {
    if (!actual) fail(line, "got NULL, not \"%s\"", expected);
    if (strcmp(actual, expected) != 0) fail(line, "got \"%s\", not \"%s\"", actual, expected);
}

void check_cursor(int line, WINDOW *win, int y, int x) {
    int actual_y, actual_x;
    getyx(win, actual_y, actual_x);
    if (actual_y != y || actual_x != x)
        fail(line, "the cursor is at (%d, %d), not (%d, %d)", actual_y, actual_x, y, x);
}

void check_geometry(int line, WINDOW *win, int height, int width, int top, int left) {
    int actual[4];
    if (!win) fail(line, "there is no window");
    getmaxyx(win, actual[0], actual[1]);
    getbegyx(win, actual[2], actual[3]);
    if (actual[0] != height || actual[1] != width || actual[2] != top || actual[3] != left)
        fail(line, "the window is %d x %d at (%d, %d), not %d x %d at (%d, %d)", actual[0], actual[1], actual[2],
             actual[3], height, width, top, left);
}

long milliseconds(void) {
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec * 1000 + now.tv_nsec / 1000000;
}
