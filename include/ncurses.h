/* ncurses.h: another name for curses.h. */

#include "curses.h"
