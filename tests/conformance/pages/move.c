/* curs_move(3X): move. */
#include "../support/conformance.h"

ASSERTION(1, "move sets the window's cursor") {
    EACH_WINDOW("", 0, 0) {
        SUCCEEDS(CALL_ON(move, LINES - 1, COLS - 1));
        CURSOR(form.win, LINES - 1, COLS - 1);
    }
}

ASSERTION(2, "move fails outside the window, and the cursor stays") {
    EACH_WINDOW("", 1, 2) {
        FAILS(CALL_ON(move, LINES, 0));
        FAILS(CALL_ON(move, 0, COLS));
        FAILS(CALL_ON(move, -1, 0));
        FAILS(CALL_ON(move, 0, -1));
        CURSOR(form.win, 1, 2);
    }
    FAILS(wmove(NULL, 0, 0));
}

ASSERTION(3, "the terminal's cursor follows at the next refresh, offset by the window's origin") {
    WINDOW *win = newwin(4, 4, 2, 3);
    wrefresh(win);
    wmove(win, 1, 2);
    SHOWN_CURSOR(2, 3);
    wrefresh(win);
    SHOWN_CURSOR(3, 5);
}
