/* curs_addwstr(3X): addwstr and addnwstr. */
#include "../support/conformance.h"

ASSERTION_IN(MULTIBYTE, 1, "each form of addwstr writes the string and leaves the cursor after it") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addwstr, wide("[]X")));
        CURSOR(form.win, 1, 4);
        HOLDS(form.win, "abcde|f[]Xj");
    }
}

ASSERTION(2, "each form of addnwstr writes at most n wide characters") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addnwstr, wide("[]XY"), 2));
        HOLDS(form.win, "abcde|f[]Xj");
    }
}

ASSERTION(3, "addnwstr writes the whole string when n is negative or beyond its end") {
    SUCCEEDS(addnwstr(wide("a[]"), -1));
    SUCCEEDS(addnwstr(wide("()b"), 99));
    HOLDS(stdscr, "a[]()b");
}

ASSERTION(4, "the calls fail on a null window or string, or outside the window") {
    REFUSES_BAD_PLACES(addwstr, L"X");
    REFUSES_BAD_PLACES(addnwstr, L"X", 1);
    FAILS(addwstr(NULL));
}

ASSERTION(5, "a string that runs off the last line, below the scrolling region, stays inside the window") {
    WINDOW *win = window("0#########|1#########|2#########|3#########");
    wsetscrreg(win, 0, 1);
    mvwaddwstr(win, 3, 8, L"abcdefghijklmnopq");
    for (int y = 0; y < 3; y++) EQUAL(mvwinch(win, y, 0), '0' + y);
    CHECK(mvwinch(win, 3, 9) != '#');
}
