/* curs_insch(3X): insch. */
#include "../support/conformance.h"

ASSERTION(1, "each form of insch inserts before the cursor, which stays") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(insch, 'X' | A_BOLD));
        CURSOR(form.win, 1, 2);
        HOLDS(form.win, "abcd|efXgh");
        EQUAL(rendition_at(form.win, 1, 2), A_BOLD);
    }
}

ASSERTION(2, "insch fails on a null window or outside the window") { REFUSES_BAD_PLACES(insch, 'X'); }

ASSERTION(3, "an insert in the bottom right corner neither wraps nor scrolls") {
    WINDOW *win = window("abc|def");
    scrollok(win, TRUE);
    SUCCEEDS(mvwinsch(win, 1, 2, 'X'));
    DISPLAYS(win, "abc|deX");
}

ASSERTION(4, "insch processes tab, newline and control characters") {
    WINDOW *win = window("abcdefghij|abcdefghij|abcdefghij");
    mvwinsch(win, 0, 5, '\t');
    mvwinsch(win, 1, 5, '\n');
    mvwinsch(win, 2, 5, 2);
    HOLDS(win, "abcde###fg|abcde#####|abcde^Bfgh");
}
