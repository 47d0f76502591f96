/* panel.h: a stack of overlapping windows. See oxcurses(3). */

#ifndef NCURSES_PANEL_H_incl
#define NCURSES_PANEL_H_incl 1

#include "curses.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct panel PANEL; /* A window with a place in the stack. */

@declarations@

#ifdef __cplusplus
}
#endif

#endif
