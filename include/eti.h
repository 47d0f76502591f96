/* eti.h: what the menu and form functions share. See oxcurses(3). */

#ifndef NCURSES_ETI_H_incl
#define NCURSES_ETI_H_incl 1

/* The last code kept for requests to menu_driver and form_driver. A program's own commands lie above it. */
#ifndef MAX_COMMAND
#define MAX_COMMAND (KEY_MAX + 128)
#endif

/* The call succeeded. */
#define E_OK 0

/* The system failed, as errno tells. */
#define E_SYSTEM_ERROR -1

/* An argument is wrong or out of range. */
#define E_BAD_ARGUMENT -2

/* The menu or form is posted. */
#define E_POSTED -3

/* The item or field already belongs to a menu or form. */
#define E_CONNECTED -4

/* The call came from a hook, where it is not allowed. */
#define E_BAD_STATE -5

/* The menu or form does not fit its window. */
#define E_NO_ROOM -6

/* The menu or form is not posted. */
#define E_NOT_POSTED -7

/* The driver does not know the request. */
#define E_UNKNOWN_COMMAND -8

/* Nothing matches. */
#define E_NO_MATCH -9

/* The item cannot be selected. */
#define E_NOT_SELECTABLE -10

/* The menu has no items, or the form no fields. */
#define E_NOT_CONNECTED -11

/* The driver cannot carry out the request. */
#define E_REQUEST_DENIED -12

/* The contents of the field are not valid. */
#define E_INVALID_FIELD -13

/* The field is the current one. */
#define E_CURRENT -14

#endif
