/* unctrl.h: printable forms of characters. See oxcurses(3). */

#ifndef NCURSES_UNCTRL_H_incl
#define NCURSES_UNCTRL_H_incl 1

#include "curses.h"

#ifdef __cplusplus
extern "C" {
#endif

/* Returns a printable spelling of a character, such as ^A for a control. */
const char *unctrl(chtype _ch);

/* On the given screen: returns a printable spelling of a character, such as ^A for a control. */
const char *unctrl_sp(SCREEN *_sp, chtype _ch);

#ifdef __cplusplus
}
#endif

#endif
