/* Generated with cbindgen from src/ffi and build/templates by `make headers`. Do not edit. */

#include "ncurses_dll.h"

/* Each header says this afresh: programs #undef it to learn whose the next header is. */
#undef NCURSES_VERSION
#define NCURSES_VERSION "6.5" /* The release of ncurses whose interface this library offers. */

#ifndef OXCURSES_VERSION
#define OXCURSES_VERSION "@version@" /* The release of this library. */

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
