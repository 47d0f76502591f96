/* curs_clear(3X): erase, clear, clrtobot and clrtoeol. */
#include "../support/conformance.h"

ASSERTION(1, "erase fills the window with background and homes the cursor") {
    EACH_WINDOW("abc|def", 1, 1) {
        SUCCEEDS(CALL_ON(erase));
        CURSOR(form.win, 0, 0);
        HOLDS(form.win, "");
    }
}

ASSERTION(2, "clear does the same") {
    EACH_WINDOW("abc|def", 1, 1) {
        SUCCEEDS(CALL_ON(clear));
        CURSOR(form.win, 0, 0);
        HOLDS(form.win, "");
    }
}

ASSERTION(3, "after clear, but not after erase, the refresh wipes the terminal") {
    refresh();
    scribble("noise");
    erase();
    refresh();
    SHOWS("noise");
    clear();
    refresh();
    SHOWS("");
}

ASSERTION(4, "clrtoeol erases from the cursor, which stays, to the end of its line") {
    EACH_WINDOW("abc|def|ghi", 1, 1) {
        SUCCEEDS(CALL_ON(clrtoeol));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abc|d|ghi");
    }
}

ASSERTION(5, "clrtobot erases from the cursor, which stays, to the end of the window") {
    EACH_WINDOW("abc|def|ghi", 1, 1) {
        SUCCEEDS(CALL_ON(clrtobot));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abc|d");
    }
}

ASSERTION(6, "erased cells have the background's rendition, not the window's") {
    attrset(A_BOLD);
    bkgdset('.' | A_UNDERLINE);
    clrtoeol();
    EQUAL(mvinch(0, 3), '.' | A_UNDERLINE);
}

ASSERTION(7, "the calls fail on a null window") {
    FAILS(werase(NULL));
    FAILS(wclear(NULL));
    FAILS(wclrtoeol(NULL));
    FAILS(wclrtobot(NULL));
}
