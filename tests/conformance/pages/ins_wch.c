/* curs_ins_wch(3X): ins_wch. */
#include "../support/conformance.h"

ASSERTION(1, "each form of ins_wch inserts before the cursor, which stays") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(ins_wch, cells("o'", WA_BOLD, 0)));
        CURSOR(form.win, 1, 2);
        HOLDS(form.win, "abcd|efo'gh");
        EQUAL(rendition_at(form.win, 1, 2), A_BOLD);
    }
}

ASSERTION(2, "ins_wch fails on a null window or outside the window") { REFUSES_BAD_PLACES(ins_wch, CELL("X")); }

ASSERTION_IN(MULTIBYTE, 3, "a multi-column character inserted in the last column neither wraps nor is cut") {
    WINDOW *win = window("ab#|def");
    mvwins_wch(win, 0, 2, CELL("[]"));
    DISPLAYS(win, "ab#|def");
}

ASSERTION(4, "ins_wch writes a control character as ^X") {
    WINDOW *win = window("abcd");
    SUCCEEDS(wins_wch(win, CELL("\003")));
    HOLDS(win, "^Cab");
}
