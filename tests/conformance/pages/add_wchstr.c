/* curs_add_wchstr(3X): add_wchstr and add_wchnstr. */
#include "../support/conformance.h"

ASSERTION_IN(MULTIBYTE, 1, "each form of add_wchstr copies characters and renditions, and leaves the cursor") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(add_wchstr, cells("[]X", WA_BOLD, 0)));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcde|f[]Xj");
        EQUAL(rendition_at(form.win, 1, 3), A_BOLD);
    }
}

ASSERTION(2, "each form of add_wchnstr copies at most n elements") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(add_wchnstr, CELL("X[]Y"), 2));
        HOLDS(form.win, "abcde|fX[]j");
    }
}

ASSERTION(3, "the copy does not wrap, and columns too few for the next character become background") {
    WINDOW *win = window("abcd|efgh");
    SUCCEEDS(mvwadd_wchnstr(win, 0, 1, CELL("[]()"), -1));
    DISPLAYS(win, "a[]#|efgh");
}

ASSERTION(4, "the calls fail on a null window or outside the window") {
    REFUSES_BAD_PLACES(add_wchstr, CELL("X"));
    REFUSES_BAD_PLACES(add_wchnstr, CELL("X"), 1);
}
