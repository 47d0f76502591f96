/* The attribute that selects a colour pair, as a constant expression. */
#define COLOR_PAIR(pair) (NCURSES_BITS(pair, 0) & A_COLOR)
/* The colour pair in a set of attributes, as a constant expression. */
#define PAIR_NUMBER(attributes) NCURSES_CAST(int, (NCURSES_CAST(chtype, attributes) & A_COLOR) >> NCURSES_ATTR_SHIFT)

/* Stores the position of a window's cursor. */
#define getyx(win, y, x) ((y) = getcury(win), (x) = getcurx(win))
/* Stores the position of a window on the screen. */
#define getbegyx(win, y, x) ((y) = getbegy(win), (x) = getbegx(win))
/* Stores the size of a window. */
#define getmaxyx(win, y, x) ((y) = getmaxy(win), (x) = getmaxx(win))
/* Stores the position of a subwindow in its parent, or -1 twice. */
#define getparyx(win, y, x) ((y) = getpary(win), (x) = getparx(win))

/* Stores where doupdate will leave the cursor, or -1 twice if anywhere will do. */
#define getsyx(y, x) \
    do { \
        if (is_leaveok(newscr)) \
            (y) = -1, (x) = -1; \
        else if (newscr) \
            getyx(newscr, y, x); \
    } while (0)
/* Says where doupdate is to leave the cursor; -1 twice means anywhere. */
#define setsyx(y, x) \
    do { \
        int _syx_y = (y), _syx_x = (x); \
        leaveok(newscr, _syx_y == -1 && _syx_x == -1); \
        if (!is_leaveok(newscr)) \
            wmove(newscr, _syx_y, _syx_x); \
    } while (0)

#ifndef NCURSES_NOMACROS
#include "oxcurses_calls.h"
#else
/* Portable programs test these with #ifndef, and otherwise reach into some other library's WINDOW. */
#define getattrs getattrs
#define getbegx getbegx
#define getbegy getbegy
#define getbkgd getbkgd
#define getcurx getcurx
#define getcury getcury
#define getmaxx getmaxx
#define getmaxy getmaxy
#define getparx getparx
#define getpary getpary
#endif

#define crmode() cbreak() /* The BSD name of cbreak. */
#define nocrmode() nocbreak() /* The BSD name of nocbreak. */
#define saveterm() def_prog_mode() /* The older name of def_prog_mode. */
#define fixterm() reset_prog_mode() /* The older name of reset_prog_mode. */
#define resetterm() reset_shell_mode() /* The older name of reset_shell_mode. */
#define setterm(name) setupterm(name, 1, NULL) /* The BSD way to choose a terminal; needs term.h. */
#define gettmode() /* A BSD call for which there is nothing left to do. */

/* Levels for curses_trace, which accepts them and traces nothing. */
#define TRACE_DISABLE 0x0000
#define TRACE_TIMES 0x0001
#define TRACE_TPUTS 0x0002
#define TRACE_UPDATE 0x0004
#define TRACE_MOVE 0x0008
#define TRACE_CHARPUT 0x0010
#define TRACE_ORDINARY 0x001f
#define TRACE_CALLS 0x0020
#define TRACE_VIRTPUT 0x0040
#define TRACE_IEVENT 0x0080
#define TRACE_BITS 0x0100
#define TRACE_ICALLS 0x0200
#define TRACE_CCALLS 0x0400
#define TRACE_DATABASE 0x0800
#define TRACE_ATTRS 0x1000
#define TRACE_MAXIMUM 0x1fff
#define TRACE_SHIFT 13
