/* curs_insstr(3X): insstr and insnstr. */
#include "../support/conformance.h"

ASSERTION(1, "each form of insstr inserts the string before the cursor, which stays") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(insstr, "XYZ"));
        CURSOR(form.win, 1, 2);
        HOLDS(form.win, "abcd|efXYZgh");
    }
}

ASSERTION(2, "each form of insnstr inserts at most n bytes") {
    EACH_FORM("abcd|efgh", 1, 2) {
        SUCCEEDS(CALL(insnstr, "XYZ", 2));
        HOLDS(form.win, "abcd|efXYgh");
    }
}

ASSERTION(3, "with a negative n the whole string is inserted, as far as the line goes") {
    WINDOW *win = window("abcd|efgh");
    mvwinsnstr(win, 0, 1, "VWXYZ", -1);
    DISPLAYS(win, "aVWX|efgh");
}

ASSERTION_IN(MULTIBYTE, 4, "a multibyte string is inserted as its characters") {
    WINDOW *win = window("ab#####");
    SUCCEEDS(mvwinsstr(win, 0, 1, text("[]X()")));
    DISPLAYS(win, "a[]X()b");
}

ASSERTION(5, "the calls fail on a null window or string, or outside the window") {
    REFUSES_BAD_PLACES(insstr, "X");
    REFUSES_BAD_PLACES(insnstr, "X", 1);
    FAILS(insstr(NULL));
}
