/* curs_delch(3X): delch. */
#include "../support/conformance.h"

ASSERTION(1, "each form of delch removes the character at the cursor, which stays") {
    EACH_FORM("abcd|efgh", 1, 1) {
        SUCCEEDS(CALL(delch));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcd|egh");
    }
}

ASSERTION(2, "the last column becomes background, and the next line is not drawn on") {
    WINDOW *win = shown_window("abcd|efgh");
    wdelch(win);
    mvwdelch(win, 1, 3);
    DISPLAYS(win, "bcd#|efg#");
}

ASSERTION(3, "delch fails on a null window or outside the window") { REFUSES_BAD_PLACES(delch); }
