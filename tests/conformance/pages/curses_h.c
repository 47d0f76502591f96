/* <curses.h>: what the header alone provides. */
#include <curses.h>

/* These come before any other header, which could supply the names instead. */
static const int END_OF_FILE = EOF;
static int (*const put_byte)(int, FILE *) = fputc;
static const char *printable(chtype character) { return unctrl(character); }

#include "../support/conformance.h"

ASSERTION(1, "the header includes <stdio.h> and <unctrl.h>") {
    CHECK(put_byte('x', stdout) != END_OF_FILE);
    STRING(printable(1), "^A");
}

ASSERTION(2, "the header defines _XOPEN_CURSES") {
#ifndef _XOPEN_CURSES
    fail(__LINE__, "it is not defined");
#endif
}

ASSERTION(3, "the getyx family gives the cursor, the origin, the size and the place in the parent") {
    WINDOW *parent = newwin(8, 9, 1, 2), *win = derwin(parent, 4, 5, 3, 1);
    int y, x;
    wmove(win, 2, 3);
    getyx(win, y, x);
    CHECK(y == 2 && x == 3);
    getbegyx(win, y, x);
    CHECK(y == 4 && x == 3);
    getmaxyx(win, y, x);
    CHECK(y == 4 && x == 5);
    getparyx(win, y, x);
    CHECK(y == 3 && x == 1);
    getparyx(parent, y, x);
    CHECK(y == -1 && x == -1);
}

#define LINE_CHARACTERS(each)                                                                              \
    each(ULCORNER), each(URCORNER), each(LLCORNER), each(LRCORNER), each(LTEE), each(RTEE), each(TTEE), \
        each(BTEE), each(HLINE), each(VLINE), each(PLUS), each(S1), each(S9), each(DIAMOND), each(CKBOARD), \
        each(DEGREE), each(PLMINUS), each(BULLET)
#define NARROW(name) ACS_##name
#define WIDE(name) WACS_##name

ASSERTION_IN(EVERY_LOCALE, 4, "the ACS_ constants show as their symbols") {
    const chtype symbols[] = {LINE_CHARACTERS(NARROW)};
    for (int i = 0; i < COUNT(symbols); i++) addch(symbols[i]);
    refresh();
    SHOWS("┌┐└┘├┤┬┴─│┼⎺⎽◆▒°±·");
}

ASSERTION(5, "the WACS_ constants show as their symbols") {
    const cchar_t *symbols[] = {LINE_CHARACTERS(WIDE), WACS_LARROW, WACS_RARROW, WACS_DARROW, WACS_UARROW};
    for (int i = 0; i < COUNT(symbols); i++) add_wch(symbols[i]);
    refresh();
    SHOWS("┌┐└┘├┤┬┴─│┼⎺⎽◆▒°±·←→↓↑");
}

ASSERTION_IN(ASCII, 6, "ACS_ constants that the terminal lacks fall back on ASCII") {
    const chtype symbols[] = {ACS_LARROW, ACS_RARROW, ACS_DARROW, ACS_UARROW, ACS_BOARD, ACS_BLOCK};
    for (int i = 0; i < COUNT(symbols); i++) addch(symbols[i]);
    refresh();
    SHOWS("<>v^##");
}

ASSERTION(7, "the WACS_ block symbols are printable characters") {
    const cchar_t *symbols[] = {WACS_BOARD, WACS_LANTERN, WACS_BLOCK};
    for (int i = 0; i < COUNT(symbols); i++) mvadd_wch(i, 0, symbols[i]);
    refresh();
    for (int i = 0; i < COUNT(symbols); i++) CHECK(shown(i, 0).characters[0] > ' ');
    CHECK(ACS_LANTERN & A_CHARTEXT);
}
