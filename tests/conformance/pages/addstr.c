/* curs_addstr(3X): addstr and addnstr. */
#include "../support/conformance.h"

ASSERTION_IN(EVERY_LOCALE, 1, "each form of addstr writes the string and leaves the cursor after it") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addstr, "XYZ"));
        CURSOR(form.win, 1, 4);
        HOLDS(form.win, "abcde|fXYZj");
    }
}

ASSERTION(2, "each form of addnstr writes at most n bytes") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addnstr, "XYZ", 2));
        CURSOR(form.win, 1, 3);
        HOLDS(form.win, "abcde|fXYij");
    }
}

ASSERTION(3, "addnstr writes the whole string when n is negative or beyond its end") {
    SUCCEEDS(addnstr("ab", -1));
    SUCCEEDS(addnstr("cd", 99));
    addnstr("ef", 0);
    HOLDS(stdscr, "abcd");
}

ASSERTION(4, "the calls fail on a null window or string, or outside the window") {
    REFUSES_BAD_PLACES(addstr, "X");
    REFUSES_BAD_PLACES(addnstr, "X", 1);
    FAILS(addstr(NULL));
}

ASSERTION(5, "a long string wraps, and fails where the window ends") {
    WINDOW *win = window("###|###");
    FAILS(mvwaddstr(win, 0, 1, "abcdefg"));
    DISPLAYS(win, "#ab|cde");
}

ASSERTION_IN(MULTIBYTE, 6, "a multibyte string takes the columns of its characters") {
    SUCCEEDS(addstr(text("a[]()b")));
    CURSOR(stdscr, 0, 6);
    DISPLAYS(stdscr, "a[]()b");
}
