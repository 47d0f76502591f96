/* termcap.h: terminal descriptions by their termcap names. See oxcurses(3). */

#ifndef NCURSES_TERMCAP_H_incl
#define NCURSES_TERMCAP_H_incl 1

/* Generated with cbindgen from src/ffi and build/templates by `make headers`. Do not edit. */

#include "ncurses_dll.h"

/* Each header says this afresh: programs #undef it to learn whose the next header is. */
#undef NCURSES_VERSION
#define NCURSES_VERSION "6.5" /* The release of ncurses whose interface this library offers. */

#ifndef OXCURSES_VERSION
#define OXCURSES_VERSION "1.1.0" /* The release of this library. */

/* Spellings that programs written for ncurses use in their own declarations. */
#undef NCURSES_CONST
#define NCURSES_CONST const
#define NCURSES_SP_NAME(name) name##_sp
#define NCURSES_TPARM_VARARGS 1
#define NCURSES_TPARM_ARG intptr_t

/* Compiler hints, unless the program has its own. */
#ifdef __GNUC__
#define OXCURSES_HINT(hint) __attribute__(hint)
#else
#define OXCURSES_HINT(hint)
#endif
#ifndef GCC_NORETURN
#define GCC_NORETURN OXCURSES_HINT((__noreturn__))
#endif
#ifndef GCC_UNUSED
#define GCC_UNUSED OXCURSES_HINT((__unused__))
#endif
#ifndef GCC_DEPRECATED
#define GCC_DEPRECATED(message) OXCURSES_HINT((__deprecated__))
#endif
#ifndef GCC_PRINTFLIKE
#define GCC_PRINTFLIKE(text, first) OXCURSES_HINT((__format__(__printf__, text, first)))
#endif
#ifndef GCC_SCANFLIKE
#define GCC_SCANFLIKE(text, first) OXCURSES_HINT((__format__(__scanf__, text, first)))
#endif
#endif

#include <sys/types.h>

#define NCURSES_OSPEED short /* The type of ospeed. */

#ifdef __cplusplus
extern "C" {
#endif

/* The character that tputs pads with. */
extern char PC;

/* The string that moves the cursor up. */
extern char *UP;

/* The string that moves the cursor left, if that is not a backspace. */
extern char *BC;

/* The speed that tputs pads for, as one of the B9600 family of codes. */
extern short ospeed;

/* Loads a terminal type; returns 1, or 0 if it is unknown, or -1 if there is no database. */
int tgetent(char *_bp, const char *_name);

/* Returns a boolean capability by its termcap name, or 0. */
int tgetflag(const char *_id);

/* Returns a numeric capability by its termcap name, or -1. */
int tgetnum(const char *_id);

/* Returns a string capability by its termcap name, or null; copies it to an area, if given, and advances that. */
char *tgetstr(const char *_id, char **_area);

/* Expands a string for a column and a row, which are its second and first parameters. */
char *tgoto(const char *_cap, int _col, int _row);

/* Passes a string to a function byte by byte, with padding for a number of lines in place of its delays. */
int tputs(const char *_str, int _affcnt, int (*_putc)(int));

#ifdef __cplusplus
}
#endif

#endif
