/* panel.h: a stack of overlapping windows. See oxcurses(3). */

#ifndef NCURSES_PANEL_H_incl
#define NCURSES_PANEL_H_incl 1

#include "curses.h"

#define PANEL_IMPEXP /* The linkage of this library's names. */
#define PANEL_EXPORT(type) type /* The result of one of its functions. */
#define PANEL_EXPORT_VAR(type) type /* The type of one of its variables. */
#define PANEL_WRAPPED_VAR(type, name) NCURSES_WRAPPED_VAR(type, name) /* A threaded ncurses's form of one. */

#ifdef __cplusplus
extern "C" {
#endif

typedef struct panel PANEL; /* A window with a place in the stack. */

@declarations@

#ifdef __cplusplus
}
#endif

#endif
