#ifndef NCURSES_SP_FUNCS
#define NCURSES_SP_FUNCS 20240427 /* The _sp functions exist: each takes the screen to act on. */
#define NCURSES_SP_OUTC NCURSES_OUTC_sp /* The type of their output functions. */
typedef struct screen SCREEN; /* A terminal in use. */
typedef int (*NCURSES_OUTC_sp)(SCREEN *, int); /* Writes a byte for a screen. */
#endif
