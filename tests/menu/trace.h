/* What the seeded programs share: random numbers, a screen with no terminal, and a trace of windows. */
#ifndef TRACE_H
#define TRACE_H

#define _XOPEN_SOURCE 700
#define _XOPEN_SOURCE_EXTENDED 1
#include <curses.h>
#include <errno.h>

#define COUNT(array) ((int)(sizeof(array) / sizeof((array)[0])))
#define ONE_OF(array) ((array)[below(COUNT(array))])

/* Prints a call with its result and the errno that it leaves. */
#define TRACE(call) (errno = UNTOUCHED_ERRNO, trace_result(#call, (long)(call)))

enum { SCREEN_LINES = 14, SCREEN_COLUMNS = 60, UNTOUCHED_ERRNO = 999 };

/* Starts curses and plays one round for each seed from argv[1] up to argv[2]. */
int play_rounds(int argc, char **argv, void (*round)(void));

int below(int limit);
/* A number from low to high, both included. It is printed, since it is about to be an argument. */
int between(int low, int high);
long trace_result(const char *call, long result);
/* Prints the cursor, and the rows that differ from those last printed for the slot (0 to 3). */
void trace_window(int slot, WINDOW *win);
void trace_touched_lines(WINDOW *win);

#endif
