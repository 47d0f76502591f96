/* menu.h: menus. See oxcurses(3). */

#ifndef ETI_MENU
#define ETI_MENU 1

#include "curses.h"
#include "eti.h"

#define MENU_IMPEXP /* The linkage of this library's names. */
#define MENU_EXPORT(type) type /* The result of one of its functions. */
#define MENU_EXPORT_VAR(type) type /* The type of one of its variables. */
#define MENU_WRAPPED_VAR(type, name) NCURSES_WRAPPED_VAR(type, name) /* A threaded ncurses's form of one. */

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
