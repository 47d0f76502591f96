/* curs_ins_wstr(3X): ins_wstr and ins_nwstr. */
#include "../support/conformance.h"

ASSERTION(1, "each form of ins_wstr inserts the string before the cursor, which stays") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(ins_wstr, wide("XéZ")));
        CURSOR(form.win, 1, 2);
        HOLDS(form.win, "abcd|efXéZgh");
    }
}

ASSERTION(2, "each form of ins_nwstr inserts at most n wide characters") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(ins_nwstr, wide("XéZ"), 2));
        HOLDS(form.win, "abcd|efXégh");
    }
}

ASSERTION_IN(MULTIBYTE, 3, "with a negative n the whole string is inserted, up to the last character that fits") {
    WINDOW *win = window("a#####|ghijkl");
    mvwins_nwstr(win, 0, 1, wide("[](){}"), -1);
    DISPLAYS(win, "a[]()#|ghijkl");
}

ASSERTION(4, "a string that starts with a non-spacing character is refused") {
    WINDOW *win = window("abcd");
    FAILS(mvwins_wstr(win, 0, 1, wide("'X")));
    HOLDS(win, "abcd");
}

ASSERTION(5, "the calls fail on a null window or string, or outside the window") {
    REFUSES_BAD_PLACES(ins_wstr, L"X");
    REFUSES_BAD_PLACES(ins_nwstr, L"X", 1);
    FAILS(ins_wstr(NULL));
}
