/* curs_inch(3X): inch. */
#include "../support/conformance.h"

ASSERTION(1, "each form of inch returns the character at the cursor") {
    EACH_FORM("abcd|efgh", 1, 2) {
        EQUAL(CALL(inch), 'g');
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION(2, "the result carries the attributes and the colour pair") {
    start_color();
    addch('x' | A_BOLD | COLOR_PAIR(3));
    EQUAL(mvinch(0, 0), 'x' | A_BOLD | COLOR_PAIR(3));
}

ASSERTION(3, "inch fails outside the window") {
    FAILS(mvinch(LINES, 0));
    FAILS(mvwinch(window("ab"), 0, 2));
    FAILS(mvwinch(NULL, 0, 0));
}
