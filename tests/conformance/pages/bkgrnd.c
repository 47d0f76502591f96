/* curs_bkgrnd(3X): bkgrnd, bkgrndset and getbkgrnd. */
#include "../support/conformance.h"

static cchar_t background;

ASSERTION(1, "bkgrndset sets the background that getbkgrnd reports, and changes no cell") {
    EACH_WINDOW("a", 0, 0) {
        CALL_ON(bkgrndset, cells("é", WA_BOLD, 0));
        SUCCEEDS(CALL_ON(getbkgrnd, &background));
        CELLS(&background, 1, "é");
        EQUAL(rendition_of(&background), A_BOLD);
        EQUAL(mvwinch(form.win, 0, 1), '#');
    }
}

ASSERTION(2, "bkgrnd replaces the old background character, and gives every cell the new rendition") {
    EACH_WINDOW("a", 0, 0) {
        SUCCEEDS(CALL_ON(bkgrnd, cells("é", WA_BOLD, 0)));
        EQUAL(mvwinch(form.win, 0, 0), 'a' | A_BOLD);
        mvwin_wch(form.win, 1, 1, &background);
        CELLS(&background, 1, "é");
        EQUAL(rendition_of(&background), A_BOLD);
    }
    FAILS(wbkgrnd(NULL, CELL(" ")));
}

ASSERTION(3, "a complex background character stands in for spaces and erased cells") {
    WINDOW *win = window("abcd");
    wbkgrndset(win, CELL("o'"));
    waddstr(win, " x");
    wclrtoeol(win);
    DISPLAYS(win, "o'xo'o'");
}

ASSERTION(4, "the narrow and wide calls share one background") {
    bkgdset('.' | A_DIM);
    getbkgrnd(&background);
    CELLS(&background, 1, ".");
    bkgrndset(cells("+", WA_BOLD, 0));
    EQUAL(getbkgd(stdscr), '+' | A_BOLD);
}
