/* curs_bkgd(3X): bkgd, bkgdset and getbkgd. */
#include "../support/conformance.h"

ASSERTION(1, "a new window's background is a plain space") {
    WINDOW *win = newwin(1, 2, 0, 0);
    waddch(win, 'a');
    werase(win);
    EQUAL(winch(win), ' ');
    EQUAL((getbkgd)(win) & A_ATTRIBUTES, A_NORMAL);
}

ASSERTION(2, "bkgdset sets the background and changes no cell") {
    EACH_WINDOW("a", 0, 0) {
        CALL_ON(bkgdset, '.' | A_BOLD);
        EQUAL(getbkgd(form.win), '.' | A_BOLD);
        EQUAL(mvwinch(form.win, 0, 0), 'a');
        EQUAL(mvwinch(form.win, 0, 1), '#');
    }
}

ASSERTION(3, "bkgd replaces the old background character, and gives every cell the new rendition") {
    EACH_WINDOW("a", 0, 0) {
        SUCCEEDS(CALL_ON(bkgd, '.' | A_BOLD));
        EQUAL(getbkgd(form.win), '.' | A_BOLD);
        EQUAL(mvwinch(form.win, 0, 0), 'a' | A_BOLD);
        EQUAL(mvwinch(form.win, LINES - 1, COLS - 1), '.' | A_BOLD);
    }
    FAILS(wbkgd(NULL, ' '));
}

ASSERTION(4, "a second bkgd takes the first one's rendition away") {
    addch('a');
    bkgd('.' | A_BOLD);
    bkgd(' ' | A_UNDERLINE);
    EQUAL(mvinch(0, 0), 'a' | A_UNDERLINE);
    EQUAL(mvinch(0, 1), ' ' | A_UNDERLINE);
}

ASSERTION(5, "a background without a character is a space, and its colour fills the terminal") {
    start_color();
    init_pair(1, COLOR_YELLOW, COLOR_BLUE);
    bkgd(COLOR_PAIR(1));
    addch('a');
    DISPLAYS(stdscr, "a");
    EQUAL(shown(0, 0).foreground, COLOR_YELLOW);
    EQUAL(shown(LINES - 1, COLS - 1).background, COLOR_BLUE);
}
