/* menu.h: menus. See oxcurses(3). */

#ifndef ETI_MENU
#define ETI_MENU 1

#include "curses.h"
#include "eti.h"

#ifdef __cplusplus
extern "C" {
#endif

typedef struct tagTEXT TEXT; /* A string with its length. */
typedef struct tagITEM ITEM; /* One choice in a menu. */
typedef struct tagMENU MENU; /* A set of items and how they are shown. */

@declarations@

#ifdef __cplusplus
}
#endif

#endif
