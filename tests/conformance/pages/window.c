/* curs_window(3X): newwin, delwin, mvwin, subwin, derwin, mvderwin, dupwin, and the sync calls. */
#include "../support/conformance.h"

static WINDOW *grandparent, *parent, *child;

/* Three nested windows, each one row and column further in, with nothing left to refresh. */
static void make_family(void) {
    grandparent = shown_window("abcde|fghij|klmno|pqrst");
    parent = derwin(grandparent, 3, 4, 1, 1);
    child = derwin(parent, 2, 3, 1, 1);
    wrefresh(parent);
    wrefresh(child);
}

ASSERTION(1, "newwin makes a blank window of the given size and place") {
    WINDOW *win = newwin(3, 4, 5, 6);
    GEOMETRY(win, 3, 4, 5, 6);
    CURSOR(win, 0, 0);
    HOLDS(win, "");
}

ASSERTION(2, "a size of zero reaches to the screen's edge") {
    GEOMETRY(newwin(0, 4, 2, 3), LINES - 2, 4, 2, 3);
    GEOMETRY(newwin(4, 0, 2, 3), 4, COLS - 3, 2, 3);
    GEOMETRY(newwin(0, 0, 0, 0), LINES, COLS, 0, 0);
}

ASSERTION(3, "newwin returns NULL for a negative size or place") {
    CHECK(!newwin(-1, 1, 0, 0));
    CHECK(!newwin(1, -1, 0, 0));
    CHECK(!newwin(1, 1, -1, 0));
    CHECK(!newwin(1, 1, 0, -1));
}

ASSERTION(4, "delwin returns OK, and leaves the screen as it is") {
    SUCCEEDS(delwin(shown_window("abc")));
    doupdate();
    SHOWS("abc");
    FAILS(delwin(NULL));
}

ASSERTION(5, "a window can be deleted only after its subwindows") {
    make_family();
    FAILS(delwin(grandparent));
    FAILS(delwin(parent));
    HOLDS(child, "mno|rst");
    SUCCEEDS(delwin(child));
    SUCCEEDS(delwin(parent));
    SUCCEEDS(delwin(grandparent));
}

ASSERTION(6, "mvwin moves the top left corner, and the next refresh draws the window there") {
    WINDOW *win = shown_window("ab");
    SUCCEEDS(mvwin(win, 1, 3));
    GEOMETRY(win, 1, 2, 1, 3);
    wrefresh(win);
    SHOWS_ROW(1, "   ab");
}

ASSERTION(7, "mvwin fails, and moves nothing, if any part would be off the screen") {
    WINDOW *win = newwin(2, 3, 1, 1);
    FAILS(mvwin(win, LINES - 1, 0));
    FAILS(mvwin(win, 0, COLS - 2));
    FAILS(mvwin(win, -1, 0));
    FAILS(mvwin(win, 0, -1));
    FAILS(mvwin(NULL, 0, 0));
    GEOMETRY(win, 2, 3, 1, 1);
    SUCCEEDS(mvwin(win, LINES - 2, COLS - 3));
}

ASSERTION(8, "mvwin may move a subwindow") {
    make_family();
    SUCCEEDS(mvwin(child, 5, 0));
    wrefresh(child);
    SHOWS_ROW(5, "mno");
}

ASSERTION(9, "subwin takes a screen position, and a change in either window is a change in both") {
    WINDOW *outer = window_at(2, 3, "abcd|efgh|ijkl"), *sub = subwin(outer, 2, 2, 3, 4);
    GEOMETRY(sub, 2, 2, 3, 4);
    mvwaddch(sub, 0, 0, 'X');
    mvwaddch(outer, 2, 2, 'Y');
    HOLDS(sub, "Xg|jY");
    HOLDS(outer, "abcd|eXgh|ijYl");
}

ASSERTION(10, "derwin takes a position in the parent, and otherwise makes the same window") {
    WINDOW *outer = window_at(2, 3, "abcd|efgh|ijkl"), *derived = derwin(outer, 2, 2, 1, 1);
    GEOMETRY(derived, 2, 2, 3, 4);
    mvwaddch(subwin(outer, 2, 2, 3, 4), 0, 0, 'X');
    HOLDS(derived, "Xg|jk");
    GEOMETRY(derwin(outer, 0, 0, 1, 1), 2, 3, 3, 4);
}

ASSERTION(11, "subwin and derwin return NULL unless the window fits in its parent") {
    WINDOW *outer = newwin(3, 4, 2, 3);
    CHECK(!subwin(outer, 1, 1, 1, 3));
    CHECK(!subwin(outer, 4, 1, 2, 3));
    CHECK(!subwin(NULL, 1, 1, 0, 0));
    CHECK(!derwin(outer, 1, 4, 0, 1));
    CHECK(!derwin(outer, 1, 1, -1, 0));
    CHECK(!derwin(NULL, 1, 1, 0, 0));
}

ASSERTION(12, "after touchwin or touchline on the parent, refreshing the subwindow draws those lines") {
    make_family();
    wrefresh(window_at(2, 2, "123|456"));
    touchline(parent, 1, 1);
    wrefresh(child);
    SHOWS("abcde|fghij|klmno|pq456");
    touchwin(parent);
    wrefresh(child);
    SHOWS("abcde|fghij|klmno|pqrst");
}

ASSERTION(13, "mvderwin shows another part of the parent at the same place on the screen") {
    WINDOW *outer = window("abcd|efgh"), *view = derwin(outer, 1, 2, 0, 0);
    int y, x;
    SUCCEEDS(mvderwin(view, 1, 2));
    GEOMETRY(view, 1, 2, 0, 0);
    getparyx(view, y, x);
    CHECK(y == 1 && x == 2);
    touchwin(view);
    DISPLAYS(view, "gh");
    waddch(view, 'X');
    HOLDS(outer, "abcd|efXh");
}

ASSERTION(14, "mvderwin fails outside the parent, and on a window that has none") {
    make_family();
    FAILS(mvderwin(child, 2, 0));
    FAILS(mvderwin(child, 0, 2));
    FAILS(mvderwin(child, -1, 0));
    FAILS(mvderwin(grandparent, 0, 0));
    FAILS(mvderwin(NULL, 0, 0));
    HOLDS(child, "mno|rst");
}

ASSERTION(15, "dupwin copies the size, place, text, cursor, rendition, background and options") {
    WINDOW *original = window_at(2, 3, "a[]d|e'fgh|ijkl");
    wattrset(original, A_BOLD);
    scrollok(original, TRUE);
    wsetscrreg(original, 1, 2);
    keypad(original, TRUE);
    wmove(original, 2, 1);
    WINDOW *copy = dupwin(original);
    GEOMETRY(copy, 3, 4, 2, 3);
    CURSOR(copy, 2, 1);
    HOLDS(copy, "a[]d|e'fgh|ijkl");
    waddstr(copy, "\nX");
    HOLDS(copy, "a[]d|i###|X###");
    EQUAL(rendition_at(copy, 2, 0), A_BOLD);
    type(UP_ARROW);
    EQUAL(wgetch(copy), KEY_UP);
}

ASSERTION(16, "a duplicate has characters of its own, even a subwindow's") {
    make_family();
    WINDOW *copy = dupwin(child);
    waddch(copy, 'X');
    HOLDS(child, "mno|rst");
    HOLDS(copy, "Xno|rst");
    CHECK(!dupwin(NULL));
}

ASSERTION(17, "characters are shared but change marks are not, so the parent's refresh misses a child's change") {
    make_family();
    waddch(child, 'X');
    CHECK(is_wintouched(child));
    CHECK(!is_wintouched(parent));
    wrefresh(grandparent);
    SHOWS_ROW(2, "klmno");
    HOLDS(grandparent, "abcde|fghij|klXno|pqrst");
}

ASSERTION(18, "wsyncup marks a window's changes in all its ancestors") {
    make_family();
    waddch(child, 'X');
    wsyncup(child);
    CHECK(is_linetouched(parent, 1));
    CHECK(!is_linetouched(grandparent, 3));
    wrefresh(grandparent);
    SHOWS_ROW(2, "klXno");
}

ASSERTION(19, "with syncok, every kind of change is marked in the ancestors") {
    make_family();
    SUCCEEDS(syncok(child, TRUE));
    waddch(child, 'X');
    DISPLAYS(grandparent, "abcde|fghij|klXno|pqrst");
    winsch(child, 'Y');
    DISPLAYS(grandparent, "abcde|fghij|klXYn|pqrst");
    wdelch(child);
    DISPLAYS(grandparent, "abcde|fghij|klXn#|pqrst");
    wdeleteln(child);
    DISPLAYS(grandparent, "abcde|fghij|klrst|pq###");
    whline(child, '-', 2);
    DISPLAYS(grandparent, "abcde|fghij|klr--|pq###");
    werase(child);
    DISPLAYS(grandparent, "abcde|fghij|kl###|pq###");
}

ASSERTION(20, "syncok can be turned off, and fails on a null window") {
    make_family();
    syncok(child, TRUE);
    SUCCEEDS(syncok(child, FALSE));
    waddch(child, 'X');
    CHECK(!is_wintouched(parent));
    FAILS(syncok(NULL, TRUE));
}

ASSERTION(21, "wcursyncup puts every ancestor's cursor on the window's cursor") {
    make_family();
    wmove(child, 1, 2);
    wcursyncup(child);
    CURSOR(parent, 2, 3);
    CURSOR(grandparent, 3, 4);
}

ASSERTION(22, "wsyncdown marks in a window the changes of all its ancestors") {
    make_family();
    mvwaddch(grandparent, 3, 2, 'X');
    CHECK(!is_wintouched(child));
    wsyncdown(child);
    CHECK(is_linetouched(child, 1));
    CHECK(!is_linetouched(child, 0));
}

ASSERTION(23, "wrefresh does a wsyncdown") {
    make_family();
    mvwaddch(grandparent, 3, 2, 'X');
    wrefresh(child);
    SHOWS_ROW(3, "pqXst");
}
