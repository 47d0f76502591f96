/* curses(3X), the overview: wrapping, overwriting, inserting and deleting multi-column characters. */
#include "../support/conformance.h"

ASSERTION_IN(MULTIBYTE, 1, "the cursor can be put on any column, the second of a character included") {
    WINDOW *win = window("a[]d|()[]");
    for (int place = 0; place < 8; place++) {
        SUCCEEDS(wmove(win, place / 4, place % 4));
        CURSOR(win, place / 4, place % 4);
    }
}

ASSERTION(2, "a window's origin and the screen's are both (0, 0)") {
    mvaddch(0, 0, 's');
    refresh();
    wrefresh(window_at(1, 2, "w"));
    SHOWS("s|  w");
}

ASSERTION_IN(MULTIBYTE, 3, "a multi-column character wraps from the last column, leaving background there") {
    WINDOW *win = shown_window("abcd|efgh");
    SUCCEEDS(mvwadd_wch(win, 0, 3, CELL("[]")));
    CURSOR(win, 1, 2);
    DISPLAYS(win, "abc#|[]gh");
}

ASSERTION_IN(MULTIBYTE, 4, "wrapping from the region's last line scrolls the region and starts a fresh line") {
    WINDOW *win = shown_window("abcd|efgh|ijkl|mnop");
    scrollok(win, TRUE);
    wsetscrreg(win, 1, 2);
    SUCCEEDS(mvwaddstr(win, 2, 3, text("[]")));
    CURSOR(win, 2, 2);
    DISPLAYS(win, "abcd|ijk#|[]##|mnop");
}

ASSERTION_IN(MULTIBYTE, 5, "without scrolling, a character that would pass the end of the last line is dropped") {
    WINDOW *win = shown_window("abcd|ef##");
    FAILS(mvwaddwstr(win, 1, 2, wide("X[]")));
    DISPLAYS(win, "abcd|efX#");
}

ASSERTION_IN(MULTIBYTE, 6, "overwriting the first half of a character turns the second into background") {
    WINDOW *win = shown_window("a[]de");
    SUCCEEDS(mvwaddch(win, 0, 1, 'X'));
    CURSOR(win, 0, 2);
    DISPLAYS(win, "aX#de");
}

ASSERTION_IN(MULTIBYTE, 7, "overwriting the second half of a character turns the first into background") {
    WINDOW *win = shown_window("a[]de");
    SUCCEEDS(mvwaddch(win, 0, 2, 'X'));
    CURSOR(win, 0, 3);
    DISPLAYS(win, "a#Xde");
}

ASSERTION_IN(MULTIBYTE, 8, "a character written across two others turns both remainders into background") {
    WINDOW *win = shown_window("[]()e");
    SUCCEEDS(mvwadd_wch(win, 0, 1, CELL("{}")));
    DISPLAYS(win, "#{}#e");
}

ASSERTION_IN(MULTIBYTE, 9, "the remainder of an overwritten character has the background's rendition") {
    WINDOW *win = window("####");
    wadd_wch(win, cells("[]", WA_BOLD, 0));
    wbkgdset(win, '#' | A_UNDERLINE);
    mvwaddch(win, 0, 1, 'X');
    EQUAL(mvwinch(win, 0, 0), '#' | A_UNDERLINE);
}

ASSERTION_IN(MULTIBYTE, 10, "copied strings and lines leave no half of a character either") {
    WINDOW *win = shown_window("[](){}|[](){}|[](){}|[](){}");
    mvwaddchstr(win, 0, 1, chtypes("XY", 0));
    mvwadd_wchstr(win, 1, 1, CELL("XY"));
    mvwhline(win, 2, 1, '-', 2);
    mvwvline(win, 2, 5, '!', 2);
    DISPLAYS(win, "#XY#{}|#XY#{}|#--##!|[]()#!");
}

ASSERTION_IN(MULTIBYTE, 11, "clearing from the second half of a character clears all of it") {
    WINDOW *win = shown_window("a[]d|e()h|ijkl");
    wmove(win, 0, 2);
    wclrtoeol(win);
    wmove(win, 1, 2);
    wclrtobot(win);
    DISPLAYS(win, "a###|e###|####");
}

ASSERTION_IN(MULTIBYTE, 12, "a delete on either half removes the whole character, from its first column") {
    for (int x = 1; x <= 2; x++) {
        WINDOW *win = shown_window("a[]de");
        SUCCEEDS(mvwdelch(win, 0, x));
        CURSOR(win, 0, 1);
        DISPLAYS(win, "ade##");
    }
}

ASSERTION_IN(MULTIBYTE, 13, "an insert on either half goes before the whole character, at its first column") {
    for (int x = 1; x <= 2; x++) {
        WINDOW *win = shown_window("a[]de");
        SUCCEEDS(mvwinsch(win, 0, x, 'X'));
        CURSOR(win, 0, 1);
        DISPLAYS(win, "aX[]d");
    }
}

ASSERTION_IN(MULTIBYTE, 14, "a multi-column character can't be added to a window of one column") {
    WINDOW *win = window("#|#");
    FAILS(wadd_wch(win, CELL("[]")));
    DISPLAYS(win, "#|#");
}

ASSERTION_IN(MULTIBYTE, 15, "a multi-column character wraps at the screen's edge too, and can end its last line") {
    mvaddstr(0, COLS - 1, text("[]"));
    mvaddstr(LINES - 1, COLS - 2, text("()"));
    refresh();
    SHOWS_ROW(0, "");
    SHOWS_ROW(1, "[]");
    EQUAL(shown(LINES - 1, COLS - 2).characters[0], *wide("()"));
}
