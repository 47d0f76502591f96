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

/* A window with a place in the stack. */
struct panel {
    WINDOW *win;
    PANEL *below;
    PANEL *above;
    const void *user;
};

/* Makes a panel of a window, on top of the others. */
PANEL *new_panel(WINDOW *_win);

/* Deletes a panel, but not its window. */
int del_panel(PANEL *_pan);

/* Returns a panel's window. */
WINDOW *panel_window(const PANEL *_pan);

/* Gives a panel another window, or tells it that its own has been resized. */
int replace_panel(PANEL *_pan, WINDOW *_window);

/* Moves a panel's window on the screen. */
int move_panel(PANEL *_pan, int _starty, int _startx);

/* Keeps a pointer of the program's with a panel. */
int set_panel_userptr(PANEL *_pan, const void *_ptr);

/* Returns the pointer given to set_panel_userptr. */
const void *panel_userptr(const PANEL *_pan);

/* Does the wnoutrefresh of stdscr and every visible panel, so that the upper hide the lower. */
void update_panels(void);

/* On the given screen: does the wnoutrefresh of stdscr and every visible panel, so that the upper hide the lower. */
void update_panels_sp(SCREEN *_sp);

/* Puts a panel on top of the others, and shows it if it was hidden. */
int top_panel(PANEL *_pan);

/* Does the same as top_panel. */
int show_panel(PANEL *_pan);

/* Puts a panel under the others, and shows it if it was hidden. */
int bottom_panel(PANEL *_pan);

/* Takes a panel out of the stack. */
int hide_panel(PANEL *_pan);

/* Returns TRUE if a panel is hidden, FALSE if it is in the stack, and ERR if it is no panel. */
int panel_hidden(const PANEL *_pan);

/* Returns the panel just above this one, or for NULL the bottom one. */
PANEL *panel_above(const PANEL *_pan);

/* Returns the panel just below this one, or for NULL the top one. */
PANEL *panel_below(const PANEL *_pan);

/* Returns the bottom panel of a screen. */
PANEL *ground_panel(SCREEN *_sp);

/* Returns the top panel of a screen. */
PANEL *ceiling_panel(SCREEN *_sp);

#ifdef __cplusplus
}
#endif

#endif
