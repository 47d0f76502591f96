/* curs_pad(3X): pads. */
#include "../support/conformance.h"

static WINDOW *make_pad(void) { return paint(newpad(50, 100), "abcd|efgh|ijkl"); }

ASSERTION(1, "newpad makes a blank pad, and returns NULL for a size that is not positive") {
    HOLDS(newpad(2, 3), "");
    CHECK(!newpad(0, 1));
    CHECK(!newpad(1, -1));
}

ASSERTION(2, "prefresh shows a rectangle of the pad at a place on the screen, with the cursor") {
    WINDOW *pad = make_pad();
    wmove(pad, 2, 2);
    SUCCEEDS(prefresh(pad, 1, 1, 0, 3, 1, 4));
    SHOWS("   fg|   jk");
    SHOWN_CURSOR(1, 4);
}

ASSERTION(3, "a second prefresh shows another part, though the pad has not changed") {
    WINDOW *pad = make_pad();
    mvwaddstr(pad, 40, 90, "far");
    prefresh(pad, 0, 0, 0, 0, 0, 2);
    prefresh(pad, 40, 90, 0, 0, 0, 2);
    SHOWS("far");
}

ASSERTION(4, "pnoutrefresh waits for doupdate, and takes negative corners as 0") {
    refresh();
    SUCCEEDS(pnoutrefresh(make_pad(), -1, -2, -3, -4, 1, 1));
    SHOWS("");
    doupdate();
    SHOWS("ab|ef");
}

ASSERTION(5, "the calls fail on a rectangle that is off the screen or upside down, and on a window") {
    WINDOW *pad = make_pad();
    FAILS(prefresh(pad, 0, 0, 0, 0, LINES, 1));
    FAILS(prefresh(pad, 0, 0, 0, 0, 1, COLS));
    FAILS(pnoutrefresh(pad, 0, 0, 2, 0, 1, 1));
    FAILS(prefresh(stdscr, 0, 0, 0, 0, 1, 1));
    FAILS(prefresh(NULL, 0, 0, 0, 0, 1, 1));
}

ASSERTION(6, "wrefresh does not show a pad") {
    refresh();
    wrefresh(make_pad());
    SHOWS("");
}

ASSERTION(7, "subpad shares part of a pad, placed relative to it") {
    WINDOW *pad = make_pad(), *sub = subpad(pad, 2, 2, 1, 1);
    waddch(sub, 'X');
    EQUAL(mvwinch(pad, 1, 1), 'X');
    SUCCEEDS(prefresh(sub, 0, 0, 0, 0, 1, 1));
    SHOWS("Xg|jk");
    CHECK(!subpad(pad, 2, 2, 49, 0));
    CHECK(!subpad(NULL, 1, 1, 0, 0));
}

ASSERTION(8, "pechochar and pecho_wchar add a character and show it where the pad was last shown") {
    WINDOW *pad = make_pad();
    prefresh(pad, 0, 0, 1, 1, 1, 4);
    SUCCEEDS(pechochar(pad, 'X'));
    SHOWS("| Xbcd");
    SUCCEEDS(pecho_wchar(pad, CELL("[]")));
    SHOWS("| X[]d");
    FAILS(pechochar(NULL, 'X'));
    FAILS(pecho_wchar(NULL, CELL("X")));
}

ASSERTION(9, "reading a key through a pad does not refresh it") {
    noecho();
    refresh();
    type("k");
    EQUAL(wgetch(make_pad()), 'k');
    SHOWS("");
}

ASSERTION_IN(MULTIBYTE, 10, "a character that the screen's margin cuts is shown as a blank") {
    WINDOW *pad = newpad(1, COLS + 2);
    waddstr(pad, text("[]a"));
    mvwaddstr(pad, 0, COLS, text("()"));
    SUCCEEDS(prefresh(pad, 0, 1, 0, 0, 0, COLS - 1));
    SHOWS(" a");
}
