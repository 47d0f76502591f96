/* eti.h: what the menu and form functions share. See oxcurses(3). */

#ifndef NCURSES_ETI_H_incl
#define NCURSES_ETI_H_incl 1

/* The last code kept for requests to menu_driver and form_driver. A program's own commands lie above it. */
#ifndef MAX_COMMAND
#define MAX_COMMAND (KEY_MAX + 128)
#endif

@declarations@

#endif
