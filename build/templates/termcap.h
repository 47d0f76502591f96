/* termcap.h: terminal descriptions by their termcap names. See oxcurses(3). */

#ifndef NCURSES_TERMCAP_H_incl
#define NCURSES_TERMCAP_H_incl 1

@common@

#include <sys/types.h>

#define NCURSES_OSPEED short /* The type of ospeed. */

#ifdef __cplusplus
extern "C" {
#endif

@declarations@

#ifdef __cplusplus
}
#endif

#endif
