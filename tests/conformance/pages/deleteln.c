/* curs_deleteln(3X): deleteln, insertln and insdelln. */
#include "../support/conformance.h"

ASSERTION(1, "deleteln removes the cursor's line and moves those below it up") {
    EACH_WINDOW("ab|cd|ef", 1, 1) {
        SUCCEEDS(CALL_ON(deleteln));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "ab|ef");
    }
}

ASSERTION(2, "insertln opens a blank line at the cursor's") {
    EACH_WINDOW("ab|cd|ef", 1, 1) {
        SUCCEEDS(CALL_ON(insertln));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "ab||cd|ef");
    }
}

ASSERTION(3, "insdelln inserts n lines, or deletes -n, or for 0 does nothing") {
    EACH_WINDOW("ab|cd|ef", 1, 1) {
        SUCCEEDS(CALL_ON(insdelln, 2));
        HOLDS(form.win, "ab|||cd|ef");
        SUCCEEDS(CALL_ON(insdelln, -3));
        SUCCEEDS(CALL_ON(insdelln, 0));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "ab|ef");
    }
}

ASSERTION(4, "lines pushed past the bottom are lost, and freed lines are background") {
    WINDOW *win = shown_window("ab|cd|ef");
    winsertln(win);
    DISPLAYS(win, "##|ab|cd");
    wdeleteln(win);
    DISPLAYS(win, "ab|cd|##");
    wmove(win, 1, 0);
    SUCCEEDS(winsdelln(win, -99));
    DISPLAYS(win, "ab|##|##");
}

ASSERTION(5, "the calls fail on a null window") {
    FAILS(wdeleteln(NULL));
    FAILS(winsertln(NULL));
    FAILS(winsdelln(NULL, 1));
}
