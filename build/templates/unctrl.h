/* unctrl.h: printable forms of characters. See oxcurses(3). */

#ifndef NCURSES_UNCTRL_H_incl
#define NCURSES_UNCTRL_H_incl 1

#include "curses.h"

#ifdef __cplusplus
extern "C" {
#endif

@declarations@

#ifdef __cplusplus
}
#endif

#endif
