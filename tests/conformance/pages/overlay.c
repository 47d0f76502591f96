/* curs_overlay(3X): overlay, overwrite and copywin. */
#include "../support/conformance.h"

/* A window with the default background, whose blanks are spaces. */
static WINDOW *plain_window(int top, int left, const char *line) {
    WINDOW *win = newwin(1, strlen(line), top, left);
    winsstr(win, line);
    return win;
}

ASSERTION(1, "overwrite copies the part where the windows overlap on the screen, blanks included") {
    WINDOW *target = newwin(2, 4, 0, 0);
    waddstr(target, "abcdefg");
    SUCCEEDS(overwrite(plain_window(1, 1, "X YZ"), target));
    DISPLAYS(target, "abcd|eX Y");
}

ASSERTION(2, "overlay leaves the target where the source is blank") {
    WINDOW *target = shown_window("abcd|efgh");
    SUCCEEDS(overlay(plain_window(1, 1, "X YZ"), target));
    DISPLAYS(target, "abcd|eXgY");
}

ASSERTION(3, "windows that don't overlap are left as they are") {
    WINDOW *target = window("ab");
    overwrite(window_at(5, 5, "XY"), target);
    HOLDS(target, "ab");
}

ASSERTION(4, "copywin copies to any rectangle, with blanks or without") {
    WINDOW *source = plain_window(7, 7, "WX Y"), *target = plain_window(0, 0, "abcdefg");
    SUCCEEDS(copywin(source, target, 0, 1, 0, 0, 0, 2, TRUE));
    SUCCEEDS(copywin(source, target, 0, 1, 0, 4, 0, 6, FALSE));
    DISPLAYS(target, "XbYdX Y");
}

ASSERTION(5, "renditions and non-spacing characters are copied too") {
    WINDOW *source = window("##"), *target = window("ab");
    wadd_wch(source, cells("o'", WA_BOLD, 0));
    SUCCEEDS(copywin(source, target, 0, 0, 0, 1, 0, 1, FALSE));
    HOLDS(target, "ao'");
    EQUAL(rendition_at(target, 0, 1), A_BOLD);
}

ASSERTION(6, "the calls fail on a null window, and copywin if the rectangle leaves either window") {
    WINDOW *source = window("XY"), *target = window("abc");
    FAILS(copywin(source, target, 0, 1, 0, 0, 0, 2, FALSE));
    FAILS(copywin(source, target, 0, 0, 0, 2, 0, 3, FALSE));
    FAILS(copywin(NULL, target, 0, 0, 0, 0, 0, 0, FALSE));
    FAILS(overlay(NULL, target));
    FAILS(overwrite(source, NULL));
    HOLDS(target, "abc");
}
