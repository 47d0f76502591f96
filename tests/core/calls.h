/* Seeded random calls over overlapping windows, subwindows and pads. */
#ifndef CALLS_H
#define CALLS_H

#define _XOPEN_SOURCE_EXTENDED 1
#define NCURSES_NOMACROS 1
#include <curses.h>

enum { WINDOWS = 7, PAIRS = 300 };

/* Slot 0 is stdscr; the others are null while they are free. */
extern WINDOW *windows[WINDOWS];

/* `wide` adds double-width and combining text, and the calls on which the specification departs from ncurses. */
void start_calls(unsigned long seed, bool wide);

/* Makes one call. Returns its description and result, and sets *refreshed if it updated the terminal. */
const char *random_call(bool *refreshed);

#endif
