/* curses.h: windows, text, colours and input. See oxcurses(3). */

#ifndef __NCURSES_H
#define __NCURSES_H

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

#include <stdarg.h>
#include <stddef.h>
#include <stdint.h>
#include <stdio.h>

/* What programs test to learn which features they may use. */
#define CURSES 1
#define CURSES_H 1
#define _XOPEN_CURSES 1
#define NCURSES_VERSION_MAJOR 6
#define NCURSES_VERSION_MINOR 5
#define NCURSES_VERSION_PATCH 20240427
#define NCURSES_EXT_COLORS NCURSES_VERSION_PATCH
#define NCURSES_EXT_FUNCS NCURSES_VERSION_PATCH
#define NCURSES_INTEROP_FUNCS 1
#define NCURSES_MOUSE_VERSION 2
#define NCURSES_WATTR_MACROS 0
#define NCURSES_WCWIDTH_GRAPHICS 1
#ifndef NCURSES_OPAQUE
#define NCURSES_OPAQUE 0
#endif
#ifndef NCURSES_OPAQUE_FORM
#define NCURSES_OPAQUE_FORM 0
#endif
#ifndef NCURSES_OPAQUE_MENU
#define NCURSES_OPAQUE_MENU 0
#endif
#ifndef NCURSES_OPAQUE_PANEL
#define NCURSES_OPAQUE_PANEL 0
#endif
#ifndef NCURSES_REENTRANT
#define NCURSES_REENTRANT 0
#endif

/* The wide-character interface is declared when the program asks for it. */
#ifndef NCURSES_WIDECHAR
#if defined(_XOPEN_SOURCE_EXTENDED) || (defined(_XOPEN_SOURCE) && _XOPEN_SOURCE - 0 >= 500)
#define NCURSES_WIDECHAR 1
#else
#define NCURSES_WIDECHAR 0
#endif
#endif
#if NCURSES_WIDECHAR
#include <wchar.h>
#endif

/* A one-byte `bool`. A program with its own `true` and `false` defines NCURSES_ENABLE_STDBOOL_H as 0. */
#ifndef NCURSES_ENABLE_STDBOOL_H
#define NCURSES_ENABLE_STDBOOL_H 1
#endif
#if defined(__cplusplus) || (defined(__STDC_VERSION__) && __STDC_VERSION__ >= 202311L)
#define NCURSES_BOOL bool
#elif NCURSES_ENABLE_STDBOOL_H && (defined(__GNUC__) || defined(__STDC_VERSION__))
#include <stdbool.h>
#define NCURSES_BOOL bool
#else
#define NCURSES_BOOL unsigned char
#undef bool
#define bool NCURSES_BOOL
#endif

#undef TRUE
#undef FALSE
#undef OK
#undef ERR
#define TRUE 1 /* Yes, as a bool. */
#define FALSE 0 /* No, as a bool. */
#define OK (0) /* The call succeeded. */
#define ERR (-1) /* The call failed. */

/* ncurses's names for the types of attributes, colours, pairs and sizes. */
#ifndef NCURSES_ATTR_T
#define NCURSES_ATTR_T int
#endif
#define NCURSES_COLOR_T short
#define NCURSES_PAIRS_T short
#define NCURSES_SIZE_T short
#define NCURSES_CH_T cchar_t
#ifndef NCURSES_INLINE
#define NCURSES_INLINE inline
#endif
#define NCURSES_OK_ADDR(pointer) ((pointer) != NULL)

#ifdef __cplusplus
#define NCURSES_CAST(type, value) static_cast<type>(value)
extern "C" {
#else
#define NCURSES_CAST(type, value) ((type)(value))
#endif

#ifndef NCURSES_SP_FUNCS
#define NCURSES_SP_FUNCS 20240427 /* The _sp functions exist: each takes the screen to act on. */
#define NCURSES_SP_OUTC NCURSES_OUTC_sp /* The type of their output functions. */
typedef struct screen SCREEN; /* A terminal in use. */
typedef int (*NCURSES_OUTC_sp)(SCREEN *, int); /* Writes a byte for a screen. */
#endif

typedef unsigned chtype; /* A byte with its attributes and colour pair. */
typedef chtype attr_t; /* A set of attributes. */
typedef unsigned mmask_t; /* A set of mouse events. */
typedef struct _win_st WINDOW; /* A rectangle of cells with a cursor. */

typedef int (*NCURSES_OUTC)(int); /* Writes a byte, as putchar does. */
typedef int (*NCURSES_SCREEN_CB)(SCREEN *, void *); /* What use_screen calls. */
typedef int (*NCURSES_WINDOW_CB)(WINDOW *, void *); /* What use_window calls. */

#if NCURSES_WIDECHAR
#define CCHARW_MAX 6 /* The most wide characters in a cell: a spacing one and five non-spacing ones. */

/* The contents of a cell. Use setcchar and getcchar: the sixth character lies in spare bits. */
typedef struct {
    attr_t attr; /* The attributes. */
    wchar_t chars[5]; /* The characters, ended by a null if there are fewer. */
    int ext_color; /* The colour pair. */
} cchar_t;
#endif

/* The fields that programs have always been able to see. Only the library can make a WINDOW. */
struct _win_st {
    short _cury, _curx; /* The cursor. */
    short _maxy, _maxx; /* The last row and column. */
    short _begy, _begx; /* The position on the screen. */
    short _flags; /* _SUBWIN and the like. */
    attr_t _attrs; /* The attributes of new text. */
    chtype _bkgd; /* The background. */
    bool _notimeout; /* Set by notimeout. */
    bool _clear; /* Set by clearok. */
    bool _leaveok; /* Set by leaveok. */
    bool _scroll; /* Set by scrollok. */
    bool _idlok; /* Set by idlok. */
    bool _idcok; /* Set by idcok. */
    bool _immed; /* Set by immedok. */
    bool _sync; /* Set by syncok. */
    bool _use_keypad; /* Set by keypad. */
    int _delay; /* How many milliseconds wgetch waits; negative for no limit. */
    void *_private_pointer; /* In the place of ncurses's _line: the cells are laid out in another way. */
    short _regtop, _regbottom; /* The scrolling region. */
    int _parx, _pary; /* The position in the parent, or -1. */
    WINDOW *_parent; /* The window that this one is a view of. */
    struct pdat {
        short _pad_y, _pad_x; /* The pad's first cell that was shown. */
        short _pad_top, _pad_left, _pad_bottom, _pad_right; /* The part of the screen that showed it. */
    } _pad; /* What the last prefresh was given. */
    short _yoffset; /* How many lines were ripped off the top of the screen. */
#if NCURSES_WIDECHAR
    cchar_t _bkgrnd; /* The background, as a complex character. */
    int _color; /* The colour pair of new text. */
#endif
};

#define _SUBWIN 0x01 /* In _flags: the window is a view of another. */
#define _ENDLINE 0x02 /* In _flags: it reaches the right edge of the screen. */
#define _FULLWIN 0x04 /* In _flags: it covers the screen. */
#define _SCROLLWIN 0x08 /* In _flags: it reaches the bottom right corner. */
#define _ISPAD 0x10 /* In _flags: it is a pad. */
#define _HASMOVED 0x20 /* In _flags: its cursor has moved since the last refresh. */
#define _WRAPPED 0x40 /* In _flags: its cursor has just wrapped. */
#define _NOCHANGE (-1) /* A column number that stands for no change. */
#define _NEWINDEX (-1) /* A row number that stands for a new row. */

#define NCURSES_ATTR_SHIFT 8 /* The first bit of a chtype after the character. */
/* A mask moved into the attribute bits. */
#define NCURSES_BITS(mask, shift) (NCURSES_CAST(chtype, mask) << (NCURSES_ATTR_SHIFT + (shift)))

#define A_NORMAL 0x00000000U /* No attribute. */
#define A_CHARTEXT 0x000000ffU /* The bits of a chtype that hold the character. */
#define A_COLOR 0x0000ff00U /* The bits that hold the colour pair. */
#define A_ATTRIBUTES 0xffffff00U /* The bits that hold the attributes and the pair. */
#define A_STANDOUT 0x00010000U /* The terminal's best highlighting. */
#define A_UNDERLINE 0x00020000U /* Underlined. */
#define A_REVERSE 0x00040000U /* Foreground and background swapped. */
#define A_BLINK 0x00080000U /* Blinking. */
#define A_DIM 0x00100000U /* Half bright. */
#define A_BOLD 0x00200000U /* Bold or extra bright. */
#define A_ALTCHARSET 0x00400000U /* From the line-drawing character set. */
#define A_INVIS 0x00800000U /* Hidden. */
#define A_PROTECT 0x01000000U /* Protected from erasure. */
#define A_HORIZONTAL 0x02000000U /* With a horizontal highlight. */
#define A_LEFT 0x04000000U /* With a highlight on the left. */
#define A_LOW 0x08000000U /* With a highlight below. */
#define A_RIGHT 0x10000000U /* With a highlight on the right. */
#define A_TOP 0x20000000U /* With a highlight above. */
#define A_VERTICAL 0x40000000U /* With a vertical highlight. */
#define A_ITALIC 0x80000000U /* Italic. */

/* The same attributes, for the functions that take an attr_t. */
#define WA_NORMAL A_NORMAL
#define WA_ATTRIBUTES A_ATTRIBUTES
#define WA_STANDOUT A_STANDOUT
#define WA_UNDERLINE A_UNDERLINE
#define WA_REVERSE A_REVERSE
#define WA_BLINK A_BLINK
#define WA_DIM A_DIM
#define WA_BOLD A_BOLD
#define WA_ALTCHARSET A_ALTCHARSET
#define WA_INVIS A_INVIS
#define WA_PROTECT A_PROTECT
#define WA_HORIZONTAL A_HORIZONTAL
#define WA_LEFT A_LEFT
#define WA_LOW A_LOW
#define WA_RIGHT A_RIGHT
#define WA_TOP A_TOP
#define WA_VERTICAL A_VERTICAL
#define WA_ITALIC A_ITALIC

/* The eight basic colours. */
#define COLOR_BLACK 0
#define COLOR_RED 1
#define COLOR_GREEN 2
#define COLOR_YELLOW 3
#define COLOR_BLUE 4
#define COLOR_MAGENTA 5
#define COLOR_CYAN 6
#define COLOR_WHITE 7

extern chtype acs_map[]; /* The terminal's line characters and symbols, by their VT100 letters. */
#define NCURSES_ACS(letter) (acs_map[NCURSES_CAST(unsigned char, letter)]) /* One of them. */

#define ACS_ULCORNER NCURSES_ACS('l') /* The upper left corner. */
#define ACS_URCORNER NCURSES_ACS('k') /* The upper right corner. */
#define ACS_LLCORNER NCURSES_ACS('m') /* The lower left corner. */
#define ACS_LRCORNER NCURSES_ACS('j') /* The lower right corner. */
#define ACS_LTEE NCURSES_ACS('t') /* A junction on a left edge. */
#define ACS_RTEE NCURSES_ACS('u') /* A junction on a right edge. */
#define ACS_TTEE NCURSES_ACS('w') /* A junction on a top edge. */
#define ACS_BTEE NCURSES_ACS('v') /* A junction on a bottom edge. */
#define ACS_HLINE NCURSES_ACS('q') /* A horizontal line. */
#define ACS_VLINE NCURSES_ACS('x') /* A vertical line. */
#define ACS_PLUS NCURSES_ACS('n') /* Two lines that cross. */
#define ACS_S1 NCURSES_ACS('o') /* A line at the top of the cell. */
#define ACS_S3 NCURSES_ACS('p') /* A line above the middle. */
#define ACS_S7 NCURSES_ACS('r') /* A line below the middle. */
#define ACS_S9 NCURSES_ACS('s') /* A line at the bottom. */
#define ACS_LARROW NCURSES_ACS(',') /* An arrow to the left. */
#define ACS_RARROW NCURSES_ACS('+') /* An arrow to the right. */
#define ACS_UARROW NCURSES_ACS('-') /* An arrow up. */
#define ACS_DARROW NCURSES_ACS('.') /* An arrow down. */
#define ACS_BLOCK NCURSES_ACS('0') /* A filled cell. */
#define ACS_BOARD NCURSES_ACS('h') /* A pattern of squares. */
#define ACS_CKBOARD NCURSES_ACS('a') /* A shaded cell. */
#define ACS_BULLET NCURSES_ACS('~') /* A dot. */
#define ACS_DIAMOND NCURSES_ACS('`') /* A diamond. */
#define ACS_LANTERN NCURSES_ACS('i') /* A lantern. */
#define ACS_DEGREE NCURSES_ACS('f') /* The degree sign. */
#define ACS_PLMINUS NCURSES_ACS('g') /* Plus or minus. */
#define ACS_LEQUAL NCURSES_ACS('y') /* Less than or equal to. */
#define ACS_GEQUAL NCURSES_ACS('z') /* Greater than or equal to. */
#define ACS_NEQUAL NCURSES_ACS('|') /* Not equal to. */
#define ACS_PI NCURSES_ACS('{') /* The letter pi. */
#define ACS_STERLING NCURSES_ACS('}') /* The pound sign. */

/* The lines by their arms, clockwise from the top: B is blank and S is single. */
#define ACS_BSSB ACS_ULCORNER
#define ACS_BBSS ACS_URCORNER
#define ACS_SSBB ACS_LLCORNER
#define ACS_SBBS ACS_LRCORNER
#define ACS_SSSB ACS_LTEE
#define ACS_SBSS ACS_RTEE
#define ACS_BSSS ACS_TTEE
#define ACS_SSBS ACS_BTEE
#define ACS_BSBS ACS_HLINE
#define ACS_SBSB ACS_VLINE
#define ACS_SSSS ACS_PLUS

#if NCURSES_WIDECHAR
extern cchar_t *_nc_wacs; /* The same table in complex characters, with double and thick lines. */
#define NCURSES_WACS(letter) (&_nc_wacs[NCURSES_CAST(unsigned char, letter)]) /* One of them. */

#define WACS_ULCORNER NCURSES_WACS('l') /* The upper left corner. */
#define WACS_URCORNER NCURSES_WACS('k') /* The upper right corner. */
#define WACS_LLCORNER NCURSES_WACS('m') /* The lower left corner. */
#define WACS_LRCORNER NCURSES_WACS('j') /* The lower right corner. */
#define WACS_LTEE NCURSES_WACS('t') /* A junction on a left edge. */
#define WACS_RTEE NCURSES_WACS('u') /* A junction on a right edge. */
#define WACS_TTEE NCURSES_WACS('w') /* A junction on a top edge. */
#define WACS_BTEE NCURSES_WACS('v') /* A junction on a bottom edge. */
#define WACS_HLINE NCURSES_WACS('q') /* A horizontal line. */
#define WACS_VLINE NCURSES_WACS('x') /* A vertical line. */
#define WACS_PLUS NCURSES_WACS('n') /* Two lines that cross. */
#define WACS_S1 NCURSES_WACS('o') /* A line at the top of the cell. */
#define WACS_S3 NCURSES_WACS('p') /* A line above the middle. */
#define WACS_S7 NCURSES_WACS('r') /* A line below the middle. */
#define WACS_S9 NCURSES_WACS('s') /* A line at the bottom. */
#define WACS_LARROW NCURSES_WACS(',') /* An arrow to the left. */
#define WACS_RARROW NCURSES_WACS('+') /* An arrow to the right. */
#define WACS_UARROW NCURSES_WACS('-') /* An arrow up. */
#define WACS_DARROW NCURSES_WACS('.') /* An arrow down. */
#define WACS_BLOCK NCURSES_WACS('0') /* A filled cell. */
#define WACS_BOARD NCURSES_WACS('h') /* A pattern of squares. */
#define WACS_CKBOARD NCURSES_WACS('a') /* A shaded cell. */
#define WACS_BULLET NCURSES_WACS('~') /* A dot. */
#define WACS_DIAMOND NCURSES_WACS('`') /* A diamond. */
#define WACS_LANTERN NCURSES_WACS('i') /* A lantern. */
#define WACS_DEGREE NCURSES_WACS('f') /* The degree sign. */
#define WACS_PLMINUS NCURSES_WACS('g') /* Plus or minus. */
#define WACS_LEQUAL NCURSES_WACS('y') /* Less than or equal to. */
#define WACS_GEQUAL NCURSES_WACS('z') /* Greater than or equal to. */
#define WACS_NEQUAL NCURSES_WACS('|') /* Not equal to. */
#define WACS_PI NCURSES_WACS('{') /* The letter pi. */
#define WACS_STERLING NCURSES_WACS('}') /* The pound sign. */

#define WACS_D_ULCORNER NCURSES_WACS('C') /* The upper left corner, double. */
#define WACS_D_URCORNER NCURSES_WACS('B') /* The upper right corner, double. */
#define WACS_D_LLCORNER NCURSES_WACS('D') /* The lower left corner, double. */
#define WACS_D_LRCORNER NCURSES_WACS('A') /* The lower right corner, double. */
#define WACS_D_LTEE NCURSES_WACS('F') /* A junction on a left edge, double. */
#define WACS_D_RTEE NCURSES_WACS('G') /* A junction on a right edge, double. */
#define WACS_D_TTEE NCURSES_WACS('I') /* A junction on a top edge, double. */
#define WACS_D_BTEE NCURSES_WACS('H') /* A junction on a bottom edge, double. */
#define WACS_D_HLINE NCURSES_WACS('R') /* A horizontal line, double. */
#define WACS_D_VLINE NCURSES_WACS('Y') /* A vertical line, double. */
#define WACS_D_PLUS NCURSES_WACS('E') /* Two lines that cross, double. */

#define WACS_T_ULCORNER NCURSES_WACS('L') /* The upper left corner, thick. */
#define WACS_T_URCORNER NCURSES_WACS('K') /* The upper right corner, thick. */
#define WACS_T_LLCORNER NCURSES_WACS('M') /* The lower left corner, thick. */
#define WACS_T_LRCORNER NCURSES_WACS('J') /* The lower right corner, thick. */
#define WACS_T_LTEE NCURSES_WACS('T') /* A junction on a left edge, thick. */
#define WACS_T_RTEE NCURSES_WACS('U') /* A junction on a right edge, thick. */
#define WACS_T_TTEE NCURSES_WACS('W') /* A junction on a top edge, thick. */
#define WACS_T_BTEE NCURSES_WACS('V') /* A junction on a bottom edge, thick. */
#define WACS_T_HLINE NCURSES_WACS('Q') /* A horizontal line, thick. */
#define WACS_T_VLINE NCURSES_WACS('X') /* A vertical line, thick. */
#define WACS_T_PLUS NCURSES_WACS('N') /* Two lines that cross, thick. */

/* The lines by their arms, clockwise from the top: B is blank, S single, D double and T thick. */
#define WACS_BSSB WACS_ULCORNER
#define WACS_BBSS WACS_URCORNER
#define WACS_SSBB WACS_LLCORNER
#define WACS_SBBS WACS_LRCORNER
#define WACS_SSSB WACS_LTEE
#define WACS_SBSS WACS_RTEE
#define WACS_BSSS WACS_TTEE
#define WACS_SSBS WACS_BTEE
#define WACS_BSBS WACS_HLINE
#define WACS_SBSB WACS_VLINE
#define WACS_SSSS WACS_PLUS
#define WACS_BDDB WACS_D_ULCORNER
#define WACS_BBDD WACS_D_URCORNER
#define WACS_DDBB WACS_D_LLCORNER
#define WACS_DBBD WACS_D_LRCORNER
#define WACS_DDDB WACS_D_LTEE
#define WACS_DBDD WACS_D_RTEE
#define WACS_BDDD WACS_D_TTEE
#define WACS_DDBD WACS_D_BTEE
#define WACS_BDBD WACS_D_HLINE
#define WACS_DBDB WACS_D_VLINE
#define WACS_DDDD WACS_D_PLUS
#define WACS_BTTB WACS_T_ULCORNER
#define WACS_BBTT WACS_T_URCORNER
#define WACS_TTBB WACS_T_LLCORNER
#define WACS_TBBT WACS_T_LRCORNER
#define WACS_TTTB WACS_T_LTEE
#define WACS_TBTT WACS_T_RTEE
#define WACS_BTTT WACS_T_TTEE
#define WACS_TTBT WACS_T_BTEE
#define WACS_BTBT WACS_T_HLINE
#define WACS_TBTB WACS_T_VLINE
#define WACS_TTTT WACS_T_PLUS
#endif

#define KEY_CODE_YES 256 /* From get_wch: the result is a key, not a character. */
#define KEY_MIN 257 /* The lowest key code. */
#define KEY_BREAK 257 /* Break. */
#define KEY_DOWN 258 /* The down arrow. */
#define KEY_UP 259 /* The up arrow. */
#define KEY_LEFT 260 /* The left arrow. */
#define KEY_RIGHT 261 /* The right arrow. */
#define KEY_HOME 262 /* Home. */
#define KEY_BACKSPACE 263 /* Backspace. */
#define KEY_F0 264 /* The first of 64 function keys. */
#define KEY_F(number) (KEY_F0 + (number)) /* A function key. */
#define KEY_DL 328 /* Delete line. */
#define KEY_IL 329 /* Insert line. */
#define KEY_DC 330 /* Delete. */
#define KEY_IC 331 /* Insert. */
#define KEY_EIC 332 /* Leave insert mode. */
#define KEY_CLEAR 333 /* Clear the screen. */
#define KEY_EOS 334 /* Clear to the end of the screen. */
#define KEY_EOL 335 /* Clear to the end of the line. */
#define KEY_SF 336 /* Scroll forward. */
#define KEY_SR 337 /* Scroll back. */
#define KEY_NPAGE 338 /* Page Down. */
#define KEY_PPAGE 339 /* Page Up. */
#define KEY_STAB 340 /* Set a tab stop. */
#define KEY_CTAB 341 /* Clear a tab stop. */
#define KEY_CATAB 342 /* Clear all tab stops. */
#define KEY_ENTER 343 /* Enter, on the keypad. */
#define KEY_SRESET 344 /* Soft reset. */
#define KEY_RESET 345 /* Hard reset. */
#define KEY_PRINT 346 /* Print. */
#define KEY_LL 347 /* To the lower left corner. */
#define KEY_A1 348 /* The keypad's upper left key. */
#define KEY_A3 349 /* The keypad's upper right key. */
#define KEY_B2 350 /* The keypad's middle key. */
#define KEY_C1 351 /* The keypad's lower left key. */
#define KEY_C3 352 /* The keypad's lower right key. */
#define KEY_BTAB 353 /* Shift and Tab. */
#define KEY_BEG 354 /* Begin. */
#define KEY_CANCEL 355 /* Cancel. */
#define KEY_CLOSE 356 /* Close. */
#define KEY_COMMAND 357 /* Command. */
#define KEY_COPY 358 /* Copy. */
#define KEY_CREATE 359 /* Create. */
#define KEY_END 360 /* End. */
#define KEY_EXIT 361 /* Exit. */
#define KEY_FIND 362 /* Find. */
#define KEY_HELP 363 /* Help. */
#define KEY_MARK 364 /* Mark. */
#define KEY_MESSAGE 365 /* Message. */
#define KEY_MOVE 366 /* Move. */
#define KEY_NEXT 367 /* Next. */
#define KEY_OPEN 368 /* Open. */
#define KEY_OPTIONS 369 /* Options. */
#define KEY_PREVIOUS 370 /* Previous. */
#define KEY_REDO 371 /* Redo. */
#define KEY_REFERENCE 372 /* Reference. */
#define KEY_REFRESH 373 /* Refresh. */
#define KEY_REPLACE 374 /* Replace. */
#define KEY_RESTART 375 /* Restart. */
#define KEY_RESUME 376 /* Resume. */
#define KEY_SAVE 377 /* Save. */
#define KEY_SBEG 378 /* Shift and Begin. */
#define KEY_SCANCEL 379 /* Shift and Cancel. */
#define KEY_SCOMMAND 380 /* Shift and Command. */
#define KEY_SCOPY 381 /* Shift and Copy. */
#define KEY_SCREATE 382 /* Shift and Create. */
#define KEY_SDC 383 /* Shift and Delete. */
#define KEY_SDL 384 /* Shift and Delete line. */
#define KEY_SELECT 385 /* Select. */
#define KEY_SEND 386 /* Shift and End. */
#define KEY_SEOL 387 /* Shift and Clear to the end of the line. */
#define KEY_SEXIT 388 /* Shift and Exit. */
#define KEY_SFIND 389 /* Shift and Find. */
#define KEY_SHELP 390 /* Shift and Help. */
#define KEY_SHOME 391 /* Shift and Home. */
#define KEY_SIC 392 /* Shift and Insert. */
#define KEY_SLEFT 393 /* Shift and the left arrow. */
#define KEY_SMESSAGE 394 /* Shift and Message. */
#define KEY_SMOVE 395 /* Shift and Move. */
#define KEY_SNEXT 396 /* Shift and Next. */
#define KEY_SOPTIONS 397 /* Shift and Options. */
#define KEY_SPREVIOUS 398 /* Shift and Previous. */
#define KEY_SPRINT 399 /* Shift and Print. */
#define KEY_SREDO 400 /* Shift and Redo. */
#define KEY_SREPLACE 401 /* Shift and Replace. */
#define KEY_SRIGHT 402 /* Shift and the right arrow. */
#define KEY_SRSUME 403 /* Shift and Resume. */
#define KEY_SSAVE 404 /* Shift and Save. */
#define KEY_SSUSPEND 405 /* Shift and Suspend. */
#define KEY_SUNDO 406 /* Shift and Undo. */
#define KEY_SUSPEND 407 /* Suspend. */
#define KEY_UNDO 408 /* Undo. */
#define KEY_MOUSE 409 /* A mouse event, which getmouse gives. */
#define KEY_RESIZE 410 /* The terminal has changed size. */
#define KEY_MAX 511 /* The highest standard key code. */

/* What the mouse did. */
typedef struct {
    short id; /* The device. */
    int x, y, z; /* The cell on the screen; z is always 0. */
    mmask_t bstate; /* The events. */
} MEVENT;

#define NCURSES_MOUSE_MASK(button, events) ((events) << (5 * ((button) - 1))) /* The bits for one button. */
#define NCURSES_BUTTON_RELEASED 0x01L /* A button went up. */
#define NCURSES_BUTTON_PRESSED 0x02L /* A button went down. */
#define NCURSES_BUTTON_CLICKED 0x04L /* A button was clicked. */
#define NCURSES_DOUBLE_CLICKED 0x08L /* A button was clicked twice. */
#define NCURSES_TRIPLE_CLICKED 0x10L /* A button was clicked three times. */
#define NCURSES_RESERVED_EVENT 0x20L /* Not reported. */

#define BUTTON1_RELEASED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_RELEASED) /* Button 1 went up. */
#define BUTTON1_PRESSED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_PRESSED) /* Button 1 went down. */
#define BUTTON1_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_CLICKED) /* Button 1 was clicked. */
#define BUTTON1_DOUBLE_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_DOUBLE_CLICKED) /* Button 1 was clicked twice. */
#define BUTTON1_TRIPLE_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_TRIPLE_CLICKED) /* Button 1 was clicked three times. */
#define BUTTON2_RELEASED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_RELEASED) /* Button 2 went up. */
#define BUTTON2_PRESSED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_PRESSED) /* Button 2 went down. */
#define BUTTON2_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_CLICKED) /* Button 2 was clicked. */
#define BUTTON2_DOUBLE_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_DOUBLE_CLICKED) /* Button 2 was clicked twice. */
#define BUTTON2_TRIPLE_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_TRIPLE_CLICKED) /* Button 2 was clicked three times. */
#define BUTTON3_RELEASED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_RELEASED) /* Button 3 went up. */
#define BUTTON3_PRESSED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_PRESSED) /* Button 3 went down. */
#define BUTTON3_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_CLICKED) /* Button 3 was clicked. */
#define BUTTON3_DOUBLE_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_DOUBLE_CLICKED) /* Button 3 was clicked twice. */
#define BUTTON3_TRIPLE_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_TRIPLE_CLICKED) /* Button 3 was clicked three times. */
#define BUTTON4_RELEASED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_RELEASED) /* Button 4 went up. */
#define BUTTON4_PRESSED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_PRESSED) /* Button 4 went down. */
#define BUTTON4_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_CLICKED) /* Button 4 was clicked. */
#define BUTTON4_DOUBLE_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_DOUBLE_CLICKED) /* Button 4 was clicked twice. */
#define BUTTON4_TRIPLE_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_TRIPLE_CLICKED) /* Button 4 was clicked three times. */
#define BUTTON5_RELEASED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_RELEASED) /* Button 5 went up. */
#define BUTTON5_PRESSED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_PRESSED) /* Button 5 went down. */
#define BUTTON5_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_CLICKED) /* Button 5 was clicked. */
#define BUTTON5_DOUBLE_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_DOUBLE_CLICKED) /* Button 5 was clicked twice. */
#define BUTTON5_TRIPLE_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_TRIPLE_CLICKED) /* Button 5 was clicked three times. */

#define BUTTON_CTRL 0x02000000L /* Ctrl was held. */
#define BUTTON_SHIFT 0x04000000L /* Shift was held. */
#define BUTTON_ALT 0x08000000L /* Alt was held. */
#define ALL_MOUSE_EVENTS 0x0fffffffL /* Every event but movement. */
#define REPORT_MOUSE_POSITION 0x10000000L /* The mouse moved. */

/* Whether a set of events holds one for the given button. */
#define BUTTON_RELEASE(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x01))
#define BUTTON_PRESS(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x02))
#define BUTTON_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x04))
#define BUTTON_DOUBLE_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x08))
#define BUTTON_TRIPLE_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x10))
#define BUTTON_RESERVED_EVENT(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x20))

extern char ttytype[]; /* The names of the current terminal. */

/* A function that is given the window of a ripped-off line and its width. */
typedef int (*NCURSES_RIPOFF_CB)(WINDOW*, int);

/* The default window, which fills the screen. */
extern WINDOW *stdscr;

/* What the terminal shows. */
extern WINDOW *curscr;

/* What the terminal is to show after the next doupdate. */
extern WINDOW *newscr;

/* The number of lines on the screen. */
extern int LINES;

/* The number of columns on the screen. */
extern int COLS;

/* The number of columns from one tab stop to the next. */
extern int TABSIZE;

/* The number of colours, once start_color has been called. */
extern int COLORS;

/* The number of colour pairs, once start_color has been called. */
extern int COLOR_PAIRS;

/* The milliseconds that an escape waits for the rest of a function key. */
extern int ESCDELAY;

/* Writes a character at the cursor and moves past it. */
int waddch(WINDOW *_win, chtype _ch);

/* On stdscr: writes a character at the cursor and moves past it. */
int addch(chtype _ch);

/* On stdscr, after a move to (y, x): writes a character at the cursor and moves past it. */
int mvaddch(int _y, int _x, chtype _ch);

/* After a move to (y, x): writes a character at the cursor and moves past it. */
int mvwaddch(WINDOW *_win, int _y, int _x, chtype _ch);

/* Adds a character and refreshes the window. */
int wechochar(WINDOW *_win, chtype _ch);

/* On stdscr: adds a character and refreshes the window. */
int echochar(chtype _ch);

/* Copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor. */
int waddchnstr(WINDOW *_win, const chtype *_chstr, int _n);

/* On stdscr: copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor. */
int addchnstr(const chtype *_chstr, int _n);

/* On stdscr, after a move to (y, x): copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor. */
int mvaddchnstr(int _y, int _x, const chtype *_chstr, int _n);

/* After a move to (y, x): copies at most n characters as they are to the cursor's line, without wrapping or moving the cursor. */
int mvwaddchnstr(WINDOW *_win, int _y, int _x, const chtype *_chstr, int _n);

/* Copies characters as they are to the cursor's line, without wrapping or moving the cursor. */
int waddchstr(WINDOW *_win, const chtype *_chstr);

/* On stdscr: copies characters as they are to the cursor's line, without wrapping or moving the cursor. */
int addchstr(const chtype *_chstr);

/* On stdscr, after a move to (y, x): copies characters as they are to the cursor's line, without wrapping or moving the cursor. */
int mvaddchstr(int _y, int _x, const chtype *_chstr);

/* After a move to (y, x): copies characters as they are to the cursor's line, without wrapping or moving the cursor. */
int mvwaddchstr(WINDOW *_win, int _y, int _x, const chtype *_chstr);

/* Writes at most n bytes of a string at the cursor, or all of it if n is negative. */
int waddnstr(WINDOW *_win, const char *_str, int _n);

/* On stdscr: writes at most n bytes of a string at the cursor, or all of it if n is negative. */
int addnstr(const char *_str, int _n);

/* On stdscr, after a move to (y, x): writes at most n bytes of a string at the cursor, or all of it if n is negative. */
int mvaddnstr(int _y, int _x, const char *_str, int _n);

/* After a move to (y, x): writes at most n bytes of a string at the cursor, or all of it if n is negative. */
int mvwaddnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n);

/* Writes a string at the cursor. */
int waddstr(WINDOW *_win, const char *_str);

/* On stdscr: writes a string at the cursor. */
int addstr(const char *_str);

/* On stdscr, after a move to (y, x): writes a string at the cursor. */
int mvaddstr(int _y, int _x, const char *_str);

/* After a move to (y, x): writes a string at the cursor. */
int mvwaddstr(WINDOW *_win, int _y, int _x, const char *_str);

/* Turns attributes on, and selects the pair among them if there is one. */
int wattr_on(WINDOW *_win, attr_t _attrs, void *_opts);

/* On stdscr: turns attributes on, and selects the pair among them if there is one. */
int attr_on(attr_t _attrs, void *_opts);

/* Turns attributes off, and goes back to pair 0 if there is a pair among them. */
int wattr_off(WINDOW *_win, attr_t _attrs, void *_opts);

/* On stdscr: turns attributes off, and goes back to pair 0 if there is a pair among them. */
int attr_off(attr_t _attrs, void *_opts);

/* Sets the attributes and the pair. */
int wattr_set(WINDOW *_win, attr_t _attrs, short _pair, void *_opts);

/* On stdscr: sets the attributes and the pair. */
int attr_set(attr_t _attrs, short _pair, void *_opts);

/* Gives the attributes and the pair. */
int wattr_get(WINDOW *_win, attr_t *_attrs, short *_pair, void *_opts);

/* On stdscr: gives the attributes and the pair. */
int attr_get(attr_t *_attrs, short *_pair, void *_opts);

/* Turns attributes on, and selects the pair among them if there is one. */
int wattron(WINDOW *_win, int _attrs);

/* On stdscr: turns attributes on, and selects the pair among them if there is one. */
int attron(int _attrs);

/* Turns attributes off, and goes back to pair 0 if there is a pair among them. */
int wattroff(WINDOW *_win, int _attrs);

/* On stdscr: turns attributes off, and goes back to pair 0 if there is a pair among them. */
int attroff(int _attrs);

/* Sets the attributes, with the pair among them. */
int wattrset(WINDOW *_win, int _attrs);

/* On stdscr: sets the attributes, with the pair among them. */
int attrset(int _attrs);

/* Returns the attributes, with the pair among them. */
int getattrs(const WINDOW *_win);

/* Selects a pair. */
int wcolor_set(WINDOW *_win, short _pair, void *_opts);

/* On stdscr: selects a pair. */
int color_set(short _pair, void *_opts);

/* Writes in standout alone from now on. */
int wstandout(WINDOW *_win);

/* On stdscr: writes in standout alone from now on. */
int standout(void);

/* Turns all attributes off. */
int wstandend(WINDOW *_win);

/* On stdscr: turns all attributes off. */
int standend(void);

/* Sets the rendition of n columns from the cursor, or of the rest of the line if n is -1. */
int wchgat(WINDOW *_win, int _n, attr_t _attr, short _pair, const void *_opts);

/* On stdscr: sets the rendition of n columns from the cursor, or of the rest of the line if n is -1. */
int chgat(int _n, attr_t _attr, short _pair, const void *_opts);

/* On stdscr, after a move to (y, x): sets the rendition of n columns from the cursor, or of the rest of the line if n is -1. */
int mvchgat(int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts);

/* After a move to (y, x): sets the rendition of n columns from the cursor, or of the rest of the line if n is -1. */
int mvwchgat(WINDOW *_win, int _y, int _x, int _n, attr_t _attr, short _pair, const void *_opts);

/* Rings the bell, or flashes the screen if there is none. */
int beep(void);

/* On the given screen: rings the bell, or flashes the screen if there is none. */
int beep_sp(SCREEN *_sp);

/* Flashes the screen, or rings the bell if it cannot. */
int flash(void);

/* On the given screen: flashes the screen, or rings the bell if it cannot. */
int flash_sp(SCREEN *_sp);

/* Sets the background for what is written and erased from now on. */
void wbkgdset(WINDOW *_win, chtype _ch);

/* On stdscr: sets the background for what is written and erased from now on. */
void bkgdset(chtype _ch);

/* Sets the background and applies it to the whole window. */
int wbkgd(WINDOW *_win, chtype _ch);

/* On stdscr: sets the background and applies it to the whole window. */
int bkgd(chtype _ch);

/* Returns the background. */
chtype getbkgd(WINDOW *_win);

/* Draws a border from its sides (left, right, top, bottom) and corners; 0 stands for the usual line. */
int wborder(WINDOW *_win, chtype _ls, chtype _rs, chtype _ts, chtype _bs, chtype _tl, chtype _tr, chtype _bl, chtype _br);

/* On stdscr: draws a border from its sides (left, right, top, bottom) and corners; 0 stands for the usual line. */
int border(chtype _ls, chtype _rs, chtype _ts, chtype _bs, chtype _tl, chtype _tr, chtype _bl, chtype _br);

/* Draws a border with the usual corners; 0 stands for the usual line. */
int box(WINDOW *_win, chtype _verch, chtype _horch);

/* Draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line. */
int whline(WINDOW *_win, chtype _ch, int _n);

/* On stdscr: draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line. */
int hline(chtype _ch, int _n);

/* On stdscr, after a move to (y, x): draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line. */
int mvhline(int _y, int _x, chtype _ch, int _n);

/* After a move to (y, x): draws at most n characters to the right from the cursor, which stays; 0 stands for the usual line. */
int mvwhline(WINDOW *_win, int _y, int _x, chtype _ch, int _n);

/* Draws at most n characters down from the cursor, which stays; 0 stands for the usual line. */
int wvline(WINDOW *_win, chtype _ch, int _n);

/* On stdscr: draws at most n characters down from the cursor, which stays; 0 stands for the usual line. */
int vline(chtype _ch, int _n);

/* On stdscr, after a move to (y, x): draws at most n characters down from the cursor, which stays; 0 stands for the usual line. */
int mvvline(int _y, int _x, chtype _ch, int _n);

/* After a move to (y, x): draws at most n characters down from the cursor, which stays; 0 stands for the usual line. */
int mvwvline(WINDOW *_win, int _y, int _x, chtype _ch, int _n);

/* Fills a window with its background and moves the cursor home. */
int werase(WINDOW *_win);

/* On stdscr: fills a window with its background and moves the cursor home. */
int erase(void);

/* Erases a window, and has its next refresh clear the terminal first. */
int wclear(WINDOW *_win);

/* On stdscr: erases a window, and has its next refresh clear the terminal first. */
int clear(void);

/* Erases from the cursor to the end of its line. */
int wclrtoeol(WINDOW *_win);

/* On stdscr: erases from the cursor to the end of its line. */
int clrtoeol(void);

/* Erases from the cursor to the end of the window. */
int wclrtobot(WINDOW *_win);

/* On stdscr: erases from the cursor to the end of the window. */
int clrtobot(void);

/* Starts using colours, and sets COLORS and COLOR_PAIRS. */
int start_color(void);

/* On the given screen: starts using colours, and sets COLORS and COLOR_PAIRS. */
int start_color_sp(SCREEN *_sp);

/* Tells whether the terminal has colours. */
bool has_colors(void);

/* On the given screen: tells whether the terminal has colours. */
bool has_colors_sp(SCREEN *_sp);

/* Tells whether colours can be redefined. */
bool can_change_color(void);

/* On the given screen: tells whether colours can be redefined. */
bool can_change_color_sp(SCREEN *_sp);

/* Redefines a colour by its red, green and blue, from 0 to 1000. */
int init_extended_color(int _color, int _red, int _green, int _blue);

/* On the given screen: redefines a colour by its red, green and blue, from 0 to 1000. */
int init_extended_color_sp(SCREEN *_sp, int _color, int _red, int _green, int _blue);

/* Redefines a colour by its red, green and blue, from 0 to 1000. */
int init_color(short _color, short _red, short _green, short _blue);

/* On the given screen: redefines a colour by its red, green and blue, from 0 to 1000. */
int init_color_sp(SCREEN *_sp, short _color, short _red, short _green, short _blue);

/* Gives a colour's red, green and blue, from 0 to 1000. */
int extended_color_content(int _color, int *_red, int *_green, int *_blue);

/* On the given screen: gives a colour's red, green and blue, from 0 to 1000. */
int extended_color_content_sp(SCREEN *_sp, int _color, int *_red, int *_green, int *_blue);

/* Gives a colour's red, green and blue, from 0 to 1000. */
int color_content(short _color, short *_red, short *_green, short *_blue);

/* On the given screen: gives a colour's red, green and blue, from 0 to 1000. */
int color_content_sp(SCREEN *_sp, short _color, short *_red, short *_green, short *_blue);

/* Sets the colours of pair 0, which colour -1 then stands for; -1 here is the terminal's own. */
int assume_default_colors(int _fg, int _bg);

/* On the given screen: sets the colours of pair 0, which colour -1 then stands for; -1 here is the terminal's own. */
int assume_default_colors_sp(SCREEN *_sp, int _fg, int _bg);

/* Gives pair 0 the terminal's own colours, and lets colour -1 stand for them. */
int use_default_colors(void);

/* On the given screen: gives pair 0 the terminal's own colours, and lets colour -1 stand for them. */
int use_default_colors_sp(SCREEN *_sp);

/* Moves a window's cursor. */
int wmove(WINDOW *_win, int _y, int _x);

/* On stdscr: moves a window's cursor. */
int move(int _y, int _x);

/* Returns the line of a window's cursor. */
int getcury(const WINDOW *_win);

/* Returns the column of a window's cursor. */
int getcurx(const WINDOW *_win);

/* Returns the screen line of a window's top. */
int getbegy(const WINDOW *_win);

/* Returns the screen column of a window's left edge. */
int getbegx(const WINDOW *_win);

/* Returns a window's height. */
int getmaxy(const WINDOW *_win);

/* Returns a window's width. */
int getmaxx(const WINDOW *_win);

/* Returns the line of its parent at which a subwindow starts, or -1. */
int getpary(const WINDOW *_win);

/* Returns the column of its parent at which a subwindow starts, or -1. */
int getparx(const WINDOW *_win);

/* Deletes the character under the cursor and closes the gap. */
int wdelch(WINDOW *_win);

/* On stdscr: deletes the character under the cursor and closes the gap. */
int delch(void);

/* On stdscr, after a move to (y, x): deletes the character under the cursor and closes the gap. */
int mvdelch(int _y, int _x);

/* After a move to (y, x): deletes the character under the cursor and closes the gap. */
int mvwdelch(WINDOW *_win, int _y, int _x);

/* Inserts n blank lines at the cursor's, or deletes lines if n is negative. */
int winsdelln(WINDOW *_win, int _n);

/* On stdscr: inserts n blank lines at the cursor's, or deletes lines if n is negative. */
int insdelln(int _n);

/* Inserts a blank line at the cursor's. */
int winsertln(WINDOW *_win);

/* On stdscr: inserts a blank line at the cursor's. */
int insertln(void);

/* Deletes the cursor's line. */
int wdeleteln(WINDOW *_win);

/* On stdscr: deletes the cursor's line. */
int deleteln(void);

/* Returns the character at the cursor with its rendition. */
chtype winch(WINDOW *_win);

/* On stdscr: returns the character at the cursor with its rendition. */
chtype inch(void);

/* On stdscr, after a move to (y, x): returns the character at the cursor with its rendition. */
chtype mvinch(int _y, int _x);

/* After a move to (y, x): returns the character at the cursor with its rendition. */
chtype mvwinch(WINDOW *_win, int _y, int _x);

/* Gives at most n columns from the cursor to the end of its line and a 0, and returns how many. */
int winchnstr(WINDOW *_win, chtype *_chstr, int _n);

/* On stdscr: gives at most n columns from the cursor to the end of its line and a 0, and returns how many. */
int inchnstr(chtype *_chstr, int _n);

/* On stdscr, after a move to (y, x): gives at most n columns from the cursor to the end of its line and a 0, and returns how many. */
int mvinchnstr(int _y, int _x, chtype *_chstr, int _n);

/* After a move to (y, x): gives at most n columns from the cursor to the end of its line and a 0, and returns how many. */
int mvwinchnstr(WINDOW *_win, int _y, int _x, chtype *_chstr, int _n);

/* Gives the columns from the cursor to the end of its line and a 0, and returns how many. */
int winchstr(WINDOW *_win, chtype *_chstr);

/* On stdscr: gives the columns from the cursor to the end of its line and a 0, and returns how many. */
int inchstr(chtype *_chstr);

/* On stdscr, after a move to (y, x): gives the columns from the cursor to the end of its line and a 0, and returns how many. */
int mvinchstr(int _y, int _x, chtype *_chstr);

/* After a move to (y, x): gives the columns from the cursor to the end of its line and a 0, and returns how many. */
int mvwinchstr(WINDOW *_win, int _y, int _x, chtype *_chstr);

/* Starts curses on standard input and output, and returns stdscr. */
WINDOW *initscr(void);

/* Starts curses on a terminal of a given type, or TERM's, and makes it the current screen. */
SCREEN *newterm(const char *_name, FILE *_outfd, FILE *_infd);

/* On the given screen: starts curses on a terminal of a given type, or TERM's, and makes it the current screen. */
SCREEN *newterm_sp(SCREEN *_sp, const char *_name, FILE *_outfd, FILE *_infd);

/* Leaves curses and gives the terminal back as it was, until the next refresh. */
int endwin(void);

/* On the given screen: leaves curses and gives the terminal back as it was, until the next refresh. */
int endwin_sp(SCREEN *_sp);

/* Tells whether endwin has been called since the last refresh. */
bool isendwin(void);

/* On the given screen: tells whether endwin has been called since the last refresh. */
bool isendwin_sp(SCREEN *_sp);

/* Makes another screen the current one, and returns the one that was. */
SCREEN *set_term(SCREEN *_new);

/* Frees a screen with its windows and its terminal. */
void delscreen(SCREEN *_sp);

/* Returns a stand-in for the screen that the next newterm_sp makes, for the calls that must come before it. */
SCREEN *new_prescr(void);

/* Frees every screen and ends the process. */
void exit_curses(int _code);

/* Makes each key available as it is typed; the interrupt keys still send signals. */
int cbreak(void);

/* On the given screen: makes each key available as it is typed; the interrupt keys still send signals. */
int cbreak_sp(SCREEN *_sp);

/* Makes input available a line at a time. */
int nocbreak(void);

/* On the given screen: makes input available a line at a time. */
int nocbreak_sp(SCREEN *_sp);

/* Makes each key available as it is typed, the interrupt and flow-control keys too. */
int raw(void);

/* On the given screen: makes each key available as it is typed, the interrupt and flow-control keys too. */
int raw_sp(SCREEN *_sp);

/* Makes input available a line at a time, and lets the interrupt and flow-control keys work. */
int noraw(void);

/* On the given screen: makes input available a line at a time, and lets the interrupt and flow-control keys work. */
int noraw_sp(SCREEN *_sp);

/* Has keys written to the window as they are read. */
int echo(void);

/* On the given screen: has keys written to the window as they are read. */
int echo_sp(SCREEN *_sp);

/* Has keys read without being shown. */
int noecho(void);

/* On the given screen: has keys read without being shown. */
int noecho_sp(SCREEN *_sp);

/* Has return read as newline. */
int nl(void);

/* On the given screen: has return read as newline. */
int nl_sp(SCREEN *_sp);

/* Has return read as itself. */
int nonl(void);

/* On the given screen: has return read as itself. */
int nonl_sp(SCREEN *_sp);

/* Returns 1 if keys are available as they are typed, else 0. */
int is_cbreak(void);

/* On the given screen: returns 1 if keys are available as they are typed, else 0. */
int is_cbreak_sp(SCREEN *_sp);

/* Returns 1 in raw mode, else 0. */
int is_raw(void);

/* On the given screen: returns 1 in raw mode, else 0. */
int is_raw_sp(SCREEN *_sp);

/* Returns 1 if keys are echoed, else 0. */
int is_echo(void);

/* On the given screen: returns 1 if keys are echoed, else 0. */
int is_echo_sp(SCREEN *_sp);

/* Returns 1 if return is read as newline, else 0. */
int is_nl(void);

/* On the given screen: returns 1 if return is read as newline, else 0. */
int is_nl_sp(SCREEN *_sp);

/* Enters cbreak mode, with reads that give up after 1 to 255 tenths of a second. */
int halfdelay(int _tenths);

/* On the given screen: enters cbreak mode, with reads that give up after 1 to 255 tenths of a second. */
int halfdelay_sp(SCREEN *_sp, int _tenths);

/* Sets whether the interrupt keys discard pending input and output. */
int intrflush(WINDOW *_win, bool _bf);

/* On the given screen: sets whether the interrupt keys discard pending input and output. */
int intrflush_sp(SCREEN *_sp, WINDOW *_win, bool _bf);

/* Has the interrupt keys discard pending input and output. */
void qiflush(void);

/* On the given screen: has the interrupt keys discard pending input and output. */
void qiflush_sp(SCREEN *_sp);

/* Has the interrupt keys leave pending input and output alone. */
void noqiflush(void);

/* On the given screen: has the interrupt keys leave pending input and output alone. */
void noqiflush_sp(SCREEN *_sp);

/* Sets whether reading from a window turns function keys into KEY_ codes. */
int keypad(WINDOW *_win, bool _bf);

/* Sets whether keys keep their eighth bit. */
int meta(WINDOW *_win, bool _bf);

/* Sets whether reading from a window fails at once when there is no input. */
int nodelay(WINDOW *_win, bool _bf);

/* Sets whether reading from a window waits without limit for the rest of a function key. */
int notimeout(WINDOW *_win, bool _bf);

/* Sets the milliseconds that reading from a window waits; negative for no limit. */
void wtimeout(WINDOW *_win, int _delay);

/* On stdscr: sets the milliseconds that reading from a window waits; negative for no limit. */
void timeout(int _delay);

/* Sets the file whose pending input puts off the echo of a line on a slow terminal; -1 for none. */
int typeahead(int _fd);

/* On the given screen: sets the file whose pending input puts off the echo of a line on a slow terminal; -1 for none. */
int typeahead_sp(SCREEN *_sp, int _fd);

/* Inserts a character before the one at the cursor. */
int winsch(WINDOW *_win, chtype _ch);

/* On stdscr: inserts a character before the one at the cursor. */
int insch(chtype _ch);

/* On stdscr, after a move to (y, x): inserts a character before the one at the cursor. */
int mvinsch(int _y, int _x, chtype _ch);

/* After a move to (y, x): inserts a character before the one at the cursor. */
int mvwinsch(WINDOW *_win, int _y, int _x, chtype _ch);

/* Inserts at most n bytes of a string, or all of it if n is not positive. */
int winsnstr(WINDOW *_win, const char *_str, int _n);

/* On stdscr: inserts at most n bytes of a string, or all of it if n is not positive. */
int insnstr(const char *_str, int _n);

/* On stdscr, after a move to (y, x): inserts at most n bytes of a string, or all of it if n is not positive. */
int mvinsnstr(int _y, int _x, const char *_str, int _n);

/* After a move to (y, x): inserts at most n bytes of a string, or all of it if n is not positive. */
int mvwinsnstr(WINDOW *_win, int _y, int _x, const char *_str, int _n);

/* Inserts a string before the character at the cursor. */
int winsstr(WINDOW *_win, const char *_str);

/* On stdscr: inserts a string before the character at the cursor. */
int insstr(const char *_str);

/* On stdscr, after a move to (y, x): inserts a string before the character at the cursor. */
int mvinsstr(int _y, int _x, const char *_str);

/* After a move to (y, x): inserts a string before the character at the cursor. */
int mvwinsstr(WINDOW *_win, int _y, int _x, const char *_str);

/* Gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many. */
int winnstr(WINDOW *_win, char *_str, int _n);

/* On stdscr: gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many. */
int innstr(char *_str, int _n);

/* On stdscr, after a move to (y, x): gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many. */
int mvinnstr(int _y, int _x, char *_str, int _n);

/* After a move to (y, x): gives at most n bytes of whole characters from the cursor to the end of its line and a null, and returns how many. */
int mvwinnstr(WINDOW *_win, int _y, int _x, char *_str, int _n);

/* Gives the text from the cursor to the end of its line, and returns its length. */
int winstr(WINDOW *_win, char *_str);

/* On stdscr: gives the text from the cursor to the end of its line, and returns its length. */
int instr(char *_str);

/* On stdscr, after a move to (y, x): gives the text from the cursor to the end of its line, and returns its length. */
int mvinstr(int _y, int _x, char *_str);

/* After a move to (y, x): gives the text from the cursor to the end of its line, and returns its length. */
int mvwinstr(WINDOW *_win, int _y, int _x, char *_str);

/* Saves the driver's modes as those for inside curses. */
int def_prog_mode(void);

/* On the given screen: saves the driver's modes as those for inside curses. */
int def_prog_mode_sp(SCREEN *_sp);

/* Saves the driver's modes as those for outside curses. */
int def_shell_mode(void);

/* On the given screen: saves the driver's modes as those for outside curses. */
int def_shell_mode_sp(SCREEN *_sp);

/* Restores the driver's modes for inside curses. */
int reset_prog_mode(void);

/* On the given screen: restores the driver's modes for inside curses. */
int reset_prog_mode_sp(SCREEN *_sp);

/* Restores the driver's modes for outside curses. */
int reset_shell_mode(void);

/* On the given screen: restores the driver's modes for outside curses. */
int reset_shell_mode_sp(SCREEN *_sp);

/* Saves the driver's modes for resetty. */
int savetty(void);

/* On the given screen: saves the driver's modes for resetty. */
int savetty_sp(SCREEN *_sp);

/* Restores the driver's modes that savetty saved. */
int resetty(void);

/* On the given screen: restores the driver's modes that savetty saved. */
int resetty_sp(SCREEN *_sp);

/* Makes the cursor invisible (0), normal (1) or very visible (2), and returns what it was. */
int curs_set(int _visibility);

/* On the given screen: makes the cursor invisible (0), normal (1) or very visible (2), and returns what it was. */
int curs_set_sp(SCREEN *_sp, int _visibility);

/* Sleeps for some milliseconds, 30,000 at most. */
int napms(int _ms);

/* On the given screen: sleeps for some milliseconds, 30,000 at most. */
int napms_sp(SCREEN *_sp, int _ms);

/* Tells whether clearok is set. */
bool is_cleared(const WINDOW *_win);

/* Tells whether idcok is set. */
bool is_idcok(const WINDOW *_win);

/* Tells whether idlok is set. */
bool is_idlok(const WINDOW *_win);

/* Tells whether immedok is set. */
bool is_immedok(const WINDOW *_win);

/* Tells whether keypad is set. */
bool is_keypad(const WINDOW *_win);

/* Tells whether leaveok is set. */
bool is_leaveok(const WINDOW *_win);

/* Tells whether nodelay is set. */
bool is_nodelay(const WINDOW *_win);

/* Tells whether notimeout is set. */
bool is_notimeout(const WINDOW *_win);

/* Tells whether scrollok is set. */
bool is_scrollok(const WINDOW *_win);

/* Tells whether syncok is set. */
bool is_syncok(const WINDOW *_win);

/* Tells whether a window is a pad. */
bool is_pad(const WINDOW *_win);

/* Tells whether a window is a subwindow. */
bool is_subwin(const WINDOW *_win);

/* Returns the milliseconds that reading from a window waits, or -1 for no limit. */
int wgetdelay(const WINDOW *_win);

/* Returns a subwindow's parent. */
WINDOW *wgetparent(const WINDOW *_win);

/* Gives the first and last line of a window's scrolling region. */
int wgetscrreg(const WINDOW *_win, int *_top, int *_bottom);

/* Sets whether a window's next refresh clears the terminal and draws everything again. */
int clearok(WINDOW *_win, bool _bf);

/* Sets whether refresh may insert and delete the terminal's lines. */
int idlok(WINDOW *_win, bool _bf);

/* Sets whether refresh may insert and delete the terminal's characters. */
void idcok(WINDOW *_win, bool _bf);

/* Sets whether every change to a window refreshes it. */
void immedok(WINDOW *_win, bool _bf);

/* Sets whether refresh may leave the terminal's cursor anywhere. */
int leaveok(WINDOW *_win, bool _bf);

/* Sets whether writing past the bottom of the scrolling region scrolls it. */
int scrollok(WINDOW *_win, bool _bf);

/* Sets the first and last line that scroll. */
int wsetscrreg(WINDOW *_win, int _top, int _bot);

/* On stdscr: sets the first and last line that scroll. */
int setscrreg(int _top, int _bot);

/* Copies all but the blanks of a window to another, where they overlap on the screen. */
int overlay(const WINDOW *_srcwin, WINDOW *_dstwin);

/* Copies a window to another, where they overlap on the screen. */
int overwrite(const WINDOW *_srcwin, WINDOW *_dstwin);

/* Copies a rectangle from one window to another, without its blanks if overlay is true. */
int copywin(const WINDOW *_srcwin, WINDOW *_dstwin, int _sminrow, int _smincol, int _dminrow, int _dmincol, int _dmaxrow, int _dmaxcol, int _overlay);

/* Makes a pad. */
WINDOW *newpad(int _nlines, int _ncols);

/* On the given screen: makes a pad. */
WINDOW *newpad_sp(SCREEN *_sp, int _nlines, int _ncols);

/* Makes a pad that shares a part of another. */
WINDOW *subpad(WINDOW *_orig, int _nlines, int _ncols, int _begin_y, int _begin_x);

/* Copies a part of a pad to a rectangle of the screen that the next doupdate shows. */
int pnoutrefresh(WINDOW *_pad, int _pminrow, int _pmincol, int _sminrow, int _smincol, int _smaxrow, int _smaxcol);

/* Shows a part of a pad in a rectangle of the screen. */
int prefresh(WINDOW *_pad, int _pminrow, int _pmincol, int _sminrow, int _smincol, int _smaxrow, int _smaxcol);

/* Adds a character to a pad and shows the pad where it was last shown. */
int pechochar(WINDOW *_pad, chtype _ch);

/* Returns the attribute bits that select one of the first 256 pairs. */
int COLOR_PAIR(int _pair);

/* Returns the pair among some attributes. */
int PAIR_NUMBER(int _attrs);

/* Sets a pair's foreground and background; text already in that pair changes too. */
int init_extended_pair(int _pair, int _fg, int _bg);

/* On the given screen: sets a pair's foreground and background; text already in that pair changes too. */
int init_extended_pair_sp(SCREEN *_sp, int _pair, int _fg, int _bg);

/* Sets a pair's foreground and background; text already in that pair changes too. */
int init_pair(short _pair, short _fg, short _bg);

/* On the given screen: sets a pair's foreground and background; text already in that pair changes too. */
int init_pair_sp(SCREEN *_sp, short _pair, short _fg, short _bg);

/* Gives a pair's foreground and background. */
int extended_pair_content(int _pair, int *_fg, int *_bg);

/* On the given screen: gives a pair's foreground and background. */
int extended_pair_content_sp(SCREEN *_sp, int _pair, int *_fg, int *_bg);

/* Gives a pair's foreground and background. */
int pair_content(short _pair, short *_fg, short *_bg);

/* On the given screen: gives a pair's foreground and background. */
int pair_content_sp(SCREEN *_sp, short _pair, short *_fg, short *_bg);

/* Returns a pair with these colours, defining a free one or the oldest if there is none. */
int alloc_pair(int _fg, int _bg);

/* On the given screen: returns a pair with these colours, defining a free one or the oldest if there is none. */
int alloc_pair_sp(SCREEN *_sp, int _fg, int _bg);

/* Returns a pair with these colours, or -1. */
int find_pair(int _fg, int _bg);

/* On the given screen: returns a pair with these colours, or -1. */
int find_pair_sp(SCREEN *_sp, int _fg, int _bg);

/* Makes a pair available to alloc_pair. */
int free_pair(int _pair);

/* On the given screen: makes a pair available to alloc_pair. */
int free_pair_sp(SCREEN *_sp, int _pair);

/* Forgets all pairs but pair 0. */
void reset_color_pairs(void);

/* On the given screen: forgets all pairs but pair 0. */
void reset_color_pairs_sp(SCREEN *_sp);

/* Writes formatted text at the cursor, as printf would. */
int wprintw(WINDOW *_win, const char *_fmt, ...);

/* On stdscr: writes formatted text at the cursor, as printf would. */
int printw(const char *_fmt, ...);

/* On stdscr, after a move to (y, x): writes formatted text at the cursor, as printf would. */
int mvprintw(int _y, int _x, const char *_fmt, ...);

/* After a move to (y, x): writes formatted text at the cursor, as printf would. */
int mvwprintw(WINDOW *_win, int _y, int _x, const char *_fmt, ...);

/* Writes formatted text at the cursor, as vprintf would. */
int vw_printw(WINDOW *_win, const char *_fmt, va_list _args);

/* The older name of vw_printw. */
int vwprintw(WINDOW *_win, const char *_fmt, va_list _args);

/* Makes the terminal show a window's changes; for curscr, draws the whole screen again. */
int wrefresh(WINDOW *_win);

/* On stdscr: makes the terminal show a window's changes; for curscr, draws the whole screen again. */
int refresh(void);

/* Copies a window's changes to the screen that the next doupdate shows. */
int wnoutrefresh(WINDOW *_win);

/* Makes the terminal show what wnoutrefresh has collected. */
int doupdate(void);

/* On the given screen: makes the terminal show what wnoutrefresh has collected. */
int doupdate_sp(SCREEN *_sp);

/* Has the next refresh write some lines again, as something else has spoilt them. */
int wredrawln(WINDOW *_win, int _beg_line, int _num_lines);

/* Has the next refresh write a whole window again. */
int redrawwin(WINDOW *_win);

/* Gives the screen and the windows that span it another size, and queues KEY_RESIZE. */
int resizeterm(int _lines, int _columns);

/* On the given screen: gives the screen and the windows that span it another size, and queues KEY_RESIZE. */
int resizeterm_sp(SCREEN *_sp, int _lines, int _columns);

/* Gives the screen and the windows that span it another size. */
int resize_term(int _lines, int _columns);

/* On the given screen: gives the screen and the windows that span it another size. */
int resize_term_sp(SCREEN *_sp, int _lines, int _columns);

/* Tells whether a size differs from the screen's. */
bool is_term_resized(int _lines, int _columns);

/* On the given screen: tells whether a size differs from the screen's. */
bool is_term_resized_sp(SCREEN *_sp, int _lines, int _columns);

/* Gives a window another size; what it gains is background. */
int wresize(WINDOW *_win, int _lines, int _columns);

/* Scrolls a window's scrolling region up by n lines, or down if n is negative. */
int wscrl(WINDOW *_win, int _n);

/* On stdscr: scrolls a window's scrolling region up by n lines, or down if n is negative. */
int scrl(int _n);

/* Scrolls a window's scrolling region up by one line. */
int scroll(WINDOW *_win);

/* Sets a label, counted from 1, to the left (0), centre (1) or right (2). */
int slk_set(int _labnum, const char *_label, int _justify);

/* On the given screen: sets a label, counted from 1, to the left (0), centre (1) or right (2). */
int slk_set_sp(SCREEN *_sp, int _labnum, const char *_label, int _justify);

/* Returns a label without the blanks around it. */
char *slk_label(int _labnum);

/* On the given screen: returns a label without the blanks around it. */
char *slk_label_sp(SCREEN *_sp, int _labnum);

/* Copies the labels to the screen that the next doupdate shows. */
int slk_noutrefresh(void);

/* On the given screen: copies the labels to the screen that the next doupdate shows. */
int slk_noutrefresh_sp(SCREEN *_sp);

/* Shows the labels. */
int slk_refresh(void);

/* On the given screen: shows the labels. */
int slk_refresh_sp(SCREEN *_sp);

/* Hides the labels at once. */
int slk_clear(void);

/* On the given screen: hides the labels at once. */
int slk_clear_sp(SCREEN *_sp);

/* Shows the labels again after slk_clear. */
int slk_restore(void);

/* On the given screen: shows the labels again after slk_clear. */
int slk_restore_sp(SCREEN *_sp);

/* Has the next refresh of the labels draw all of them. */
int slk_touch(void);

/* On the given screen: has the next refresh of the labels draw all of them. */
int slk_touch_sp(SCREEN *_sp);

/* Returns the labels' attributes, with the pair among them. */
attr_t slk_attr(void);

/* On the given screen: returns the labels' attributes, with the pair among them. */
attr_t slk_attr_sp(SCREEN *_sp);

/* Turns attributes of the labels on. */
int slk_attron(chtype _attrs);

/* On the given screen: turns attributes of the labels on. */
int slk_attron_sp(SCREEN *_sp, chtype _attrs);

/* Turns attributes of the labels off. */
int slk_attroff(chtype _attrs);

/* On the given screen: turns attributes of the labels off. */
int slk_attroff_sp(SCREEN *_sp, chtype _attrs);

/* Sets the labels' attributes, with the pair among them. */
int slk_attrset(chtype _attrs);

/* On the given screen: sets the labels' attributes, with the pair among them. */
int slk_attrset_sp(SCREEN *_sp, chtype _attrs);

/* Turns attributes of the labels on. */
int slk_attr_on(attr_t _attrs, void *_opts);

/* Turns attributes of the labels off. */
int slk_attr_off(attr_t _attrs, void *_opts);

/* Sets the labels' attributes and pair. */
int slk_attr_set(attr_t _attrs, short _pair, void *_opts);

/* On the given screen: sets the labels' attributes and pair. */
int slk_attr_set_sp(SCREEN *_sp, attr_t _attrs, short _pair, void *_opts);

/* Sets the labels' pair. */
int extended_slk_color(int _pair);

/* On the given screen: sets the labels' pair. */
int extended_slk_color_sp(SCREEN *_sp, int _pair);

/* Sets the labels' pair. */
int slk_color(short _pair);

/* On the given screen: sets the labels' pair. */
int slk_color_sp(SCREEN *_sp, short _pair);

/* Makes the screens that are started from now on one line high. */
void filter(void);

/* On the given screen: makes the screens that are started from now on one line high. */
void filter_sp(SCREEN *_sp);

/* Undoes filter. */
void nofilter(void);

/* On the given screen: undoes filter. */
void nofilter_sp(SCREEN *_sp);

/* Takes a line off the top (line > 0) or bottom (line < 0) of the next screen, and has init called with its window. */
int ripoffline(int _line, NCURSES_RIPOFF_CB _init);

/* On the given screen: takes a line off the top (line > 0) or bottom (line < 0) of the next screen, and has init called with its window. */
int ripoffline_sp(SCREEN *_sp, int _line, NCURSES_RIPOFF_CB _init);

/* Gives the next screen soft labels in one of four formats. */
int slk_init(int _format);

/* On the given screen: gives the next screen soft labels in one of four formats. */
int slk_init_sp(SCREEN *_sp, int _format);

/* Returns the output speed in bits a second. */
int baudrate(void);

/* On the given screen: returns the output speed in bits a second. */
int baudrate_sp(SCREEN *_sp);

/* Returns the user's erase character. */
char erasechar(void);

/* On the given screen: returns the user's erase character. */
char erasechar_sp(SCREEN *_sp);

/* Returns the user's character for erasing a line. */
char killchar(void);

/* On the given screen: returns the user's character for erasing a line. */
char killchar_sp(SCREEN *_sp);

/* Tells whether the terminal can insert and delete characters. */
bool has_ic(void);

/* On the given screen: tells whether the terminal can insert and delete characters. */
bool has_ic_sp(SCREEN *_sp);

/* Tells whether the terminal can insert and delete lines. */
bool has_il(void);

/* On the given screen: tells whether the terminal can insert and delete lines. */
bool has_il_sp(SCREEN *_sp);

/* Returns the A_ attributes that the terminal has. */
chtype termattrs(void);

/* On the given screen: returns the A_ attributes that the terminal has. */
chtype termattrs_sp(SCREEN *_sp);

/* Marks n lines from y as changed, or as unchanged, since the last refresh. */
int wtouchln(WINDOW *_win, int _y, int _n, int _changed);

/* Marks some lines as changed. */
int touchline(WINDOW *_win, int _start, int _count);

/* Marks a whole window as changed. */
int touchwin(WINDOW *_win);

/* Marks a whole window as unchanged. */
int untouchwin(WINDOW *_win);

/* Tells whether a line has changed since the last refresh. */
bool is_linetouched(WINDOW *_win, int _line);

/* Tells whether a window has changed since the last refresh. */
bool is_wintouched(WINDOW *_win);

/* Takes bytes from 160 (level 1) or 128 (level 2) up to be printable in any locale, and returns the old level. */
int use_legacy_coding(int _level);

/* On the given screen: takes bytes from 160 (level 1) or 128 (level 2) up to be printable in any locale, and returns the old level. */
int use_legacy_coding_sp(SCREEN *_sp, int _level);

/* Returns the version of the interface, and of this library. */
const char *curses_version(void);

/* Returns the trace mask, which is always 0: like ncurses's usual build, this library has no trace log. */
unsigned int curses_trace(unsigned int _mask);

/* Calls a function with a window, and returns its result. */
int use_window(WINDOW *_win, NCURSES_WINDOW_CB _func, void *_data);

/* Calls a function with a screen as the current one, and returns its result. */
int use_screen(SCREEN *_sp, NCURSES_SCREEN_CB _func, void *_data);

/* Sends data to the printer that is attached to the terminal, and returns how many bytes. */
int mcprint(char *_data, int _len);

/* On the given screen: sends data to the printer that is attached to the terminal, and returns how many bytes. */
int mcprint_sp(SCREEN *_sp, char *_data, int _len);

/* Passes what sets the terminal's attributes, with the pair among them, to a function like putchar. */
int vidputs(chtype _attrs, int (*_putc)(int));

/* Writes what sets the terminal's attributes, with the pair among them, to standard output. */
int vidattr(chtype _attrs);

/* On the given screen: writes what sets the terminal's attributes, with the pair among them, to standard output. */
int vidattr_sp(SCREEN *_sp, chtype _attrs);

/* As vidputs, for a screen, which the function is given too. */
int vidputs_sp(SCREEN *_sp, chtype _attrs, NCURSES_OUTC_sp _putc);

/* Moves the terminal's cursor at once, from a place or, if that is negative, from anywhere. */
int mvcur(int _oldrow, int _oldcol, int _newrow, int _newcol);

/* On the given screen: moves the terminal's cursor at once, from a place or, if that is negative, from anywhere. */
int mvcur_sp(SCREEN *_sp, int _oldrow, int _oldcol, int _newrow, int _newcol);

/* Makes a window; a size of 0 reaches to the edge of the screen. */
WINDOW *newwin(int _nlines, int _ncols, int _begin_y, int _begin_x);

/* On the given screen: makes a window; a size of 0 reaches to the edge of the screen. */
WINDOW *newwin_sp(SCREEN *_sp, int _nlines, int _ncols, int _begin_y, int _begin_x);

/* Frees a window that has no subwindows. */
int delwin(WINDOW *_win);

/* Moves a window to another place on the screen. */
int mvwin(WINDOW *_win, int _y, int _x);

/* Makes a window that shares a part of another, placed relative to that one. */
WINDOW *derwin(WINDOW *_orig, int _nlines, int _ncols, int _begin_y, int _begin_x);

/* Makes a window that shares a part of another, placed relative to the screen. */
WINDOW *subwin(WINDOW *_orig, int _nlines, int _ncols, int _begin_y, int _begin_x);

/* Makes a subwindow show another part of its parent, at the same place on the screen. */
int mvderwin(WINDOW *_win, int _par_y, int _par_x);

/* Makes an independent copy of a window. */
WINDOW *dupwin(WINDOW *_win);

/* Marks as changed, in all its ancestors, what has changed in a window. */
void wsyncup(WINDOW *_win);

/* Marks as changed in a window what has changed in its ancestors. */
void wsyncdown(WINDOW *_win);

/* Sets whether every change to a window is followed by wsyncup. */
int syncok(WINDOW *_win, bool _bf);

/* Moves the cursors of a window's ancestors to where its own is. */
void wcursyncup(WINDOW *_win);

/* Writes a window to a stream. */
int putwin(WINDOW *_win, FILE *_filep);

/* Makes a window from what putwin wrote to a stream. */
WINDOW *getwin(FILE *_filep);

/* On the given screen: makes a window from what putwin wrote to a stream. */
WINDOW *getwin_sp(SCREEN *_sp, FILE *_filep);

/* Writes the virtual screen to a file. */
int scr_dump(const char *_filename);

/* Makes a file from scr_dump the virtual screen, which the next doupdate shows. */
int scr_restore(const char *_filename);

/* On the given screen: makes a file from scr_dump the virtual screen, which the next doupdate shows. */
int scr_restore_sp(SCREEN *_sp, const char *_filename);

/* Takes a file from scr_dump for what the terminal shows. */
int scr_init(const char *_filename);

/* On the given screen: takes a file from scr_dump for what the terminal shows. */
int scr_init_sp(SCREEN *_sp, const char *_filename);

/* Takes a file from scr_dump for what the terminal shows and is to go on showing. */
int scr_set(const char *_filename);

/* On the given screen: takes a file from scr_dump for what the terminal shows and is to go on showing. */
int scr_set_sp(SCREEN *_sp, const char *_filename);

/* Returns TRUE if the terminal has a key with this code. */
int has_key(int _keycode);

/* On the given screen: returns TRUE if the terminal has a key with this code. */
int has_key_sp(SCREEN *_sp, int _keycode);

/* Binds a sequence to a key code; a null sequence unbinds the code, and a code of 0 the sequence. */
int define_key(const char *_definition, int _keycode);

/* On the given screen: binds a sequence to a key code; a null sequence unbinds the code, and a code of 0 the sequence. */
int define_key_sp(SCREEN *_sp, const char *_definition, int _keycode);

/* Returns the key code that a sequence gives, 0 for none, or -1 if it is the start of longer ones. */
int key_defined(const char *_definition);

/* On the given screen: returns the key code that a sequence gives, 0 for none, or -1 if it is the start of longer ones. */
int key_defined_sp(SCREEN *_sp, const char *_definition);

/* Returns one of the sequences of a key code, counting from 0, for the caller to free. */
char *keybound(int _keycode, int _count);

/* On the given screen: returns one of the sequences of a key code, counting from 0, for the caller to free. */
char *keybound_sp(SCREEN *_sp, int _keycode, int _count);

/* Switches the decoding of one key on or off. */
int keyok(int _keycode, bool _enable);

/* On the given screen: switches the decoding of one key on or off. */
int keyok_sp(SCREEN *_sp, int _keycode, bool _enable);

/* Returns the milliseconds that an escape waits for the rest of a function key. */
int get_escdelay(void);

/* On the given screen: returns the milliseconds that an escape waits for the rest of a function key. */
int get_escdelay_sp(SCREEN *_sp);

/* Sets the milliseconds that an escape waits for the rest of a function key. */
int set_escdelay(int _ms);

/* On the given screen: sets the milliseconds that an escape waits for the rest of a function key. */
int set_escdelay_sp(SCREEN *_sp, int _ms);

/* Reads a byte or a KEY_ code, after refreshing the window if it has changed. */
int wgetch(WINDOW *_win);

/* On stdscr: reads a byte or a KEY_ code, after refreshing the window if it has changed. */
int getch(void);

/* On stdscr, after a move to (y, x): reads a byte or a KEY_ code, after refreshing the window if it has changed. */
int mvgetch(int _y, int _x);

/* After a move to (y, x): reads a byte or a KEY_ code, after refreshing the window if it has changed. */
int mvwgetch(WINDOW *_win, int _y, int _x);

/* Makes a byte or a KEY_ code the next one read. */
int ungetch(int _ch);

/* On the given screen: makes a byte or a KEY_ code the next one read. */
int ungetch_sp(SCREEN *_sp, int _ch);

/* Discards all that has been typed or pushed back and not yet read. */
int flushinp(void);

/* On the given screen: discards all that has been typed or pushed back and not yet read. */
int flushinp_sp(SCREEN *_sp);

/* Reads a line of at most n bytes and adds a null. */
int wgetnstr(WINDOW *_win, char *_str, int _n);

/* On stdscr: reads a line of at most n bytes and adds a null. */
int getnstr(char *_str, int _n);

/* On stdscr, after a move to (y, x): reads a line of at most n bytes and adds a null. */
int mvgetnstr(int _y, int _x, char *_str, int _n);

/* After a move to (y, x): reads a line of at most n bytes and adds a null. */
int mvwgetnstr(WINDOW *_win, int _y, int _x, char *_str, int _n);

/* Reads a line of at most 2,047 bytes and adds a null. */
int wgetstr(WINDOW *_win, char *_str);

/* On stdscr: reads a line of at most 2,047 bytes and adds a null. */
int getstr(char *_str);

/* On stdscr, after a move to (y, x): reads a line of at most 2,047 bytes and adds a null. */
int mvgetstr(int _y, int _x, char *_str);

/* After a move to (y, x): reads a line of at most 2,047 bytes and adds a null. */
int mvwgetstr(WINDOW *_win, int _y, int _x, char *_str);

/* Returns the name of a byte or a key code, such as ^A or KEY_UP, or NULL if it has none. */
const char *keyname(int _c);

/* On the given screen: returns the name of a byte or a key code, such as ^A or KEY_UP, or NULL if it has none. */
const char *keyname_sp(SCREEN *_sp, int _c);

/* Chooses the mouse events to report, and returns those of them that can be. */
mmask_t mousemask(mmask_t _newmask, mmask_t *_oldmask);

/* On the given screen: chooses the mouse events to report, and returns those of them that can be. */
mmask_t mousemask_sp(SCREEN *_sp, mmask_t _newmask, mmask_t *_oldmask);

/* Returns whether mousemask has found a mouse. */
bool has_mouse(void);

/* On the given screen: returns whether mousemask has found a mouse. */
bool has_mouse_sp(SCREEN *_sp);

/* Fetches the event that the last KEY_MOUSE announced. */
int getmouse(MEVENT *_event);

/* On the given screen: fetches the event that the last KEY_MOUSE announced. */
int getmouse_sp(SCREEN *_sp, MEVENT *_event);

/* Makes KEY_MOUSE the next key read, with this event. */
int ungetmouse(MEVENT *_event);

/* On the given screen: makes KEY_MOUSE the next key read, with this event. */
int ungetmouse_sp(SCREEN *_sp, MEVENT *_event);

/* Sets the longest pause within a click, in milliseconds, unless negative; returns the previous one. */
int mouseinterval(int _erval);

/* On the given screen: sets the longest pause within a click, in milliseconds, unless negative; returns the previous one. */
int mouseinterval_sp(SCREEN *_sp, int _erval);

/* Returns whether a place on the screen lies in the window. */
bool wenclose(const WINDOW *_win, int _y, int _x);

/* Converts a place in the window to one on the screen, or back; returns FALSE if it is outside the window. */
bool wmouse_trafo(const WINDOW *_win, int *_y, int *_x, bool _to_screen);

/* On stdscr: converts a place in the window to one on the screen, or back; returns FALSE if it is outside the window. */
bool mouse_trafo(int *_y, int *_x, bool _to_screen);

/* Reads a line, converts it as sscanf does, and returns the number of fields stored. */
int wscanw(WINDOW *_win, const char *_fmt, ...);

/* On stdscr: reads a line, converts it as sscanf does, and returns the number of fields stored. */
int scanw(const char *_fmt, ...);

/* On stdscr, after a move to (y, x): reads a line, converts it as sscanf does, and returns the number of fields stored. */
int mvscanw(int _y, int _x, const char *_fmt, ...);

/* After a move to (y, x): reads a line, converts it as sscanf does, and returns the number of fields stored. */
int mvwscanw(WINDOW *_win, int _y, int _x, const char *_fmt, ...);

/* Reads a line, converts it as vsscanf does, and returns the number of fields stored. */
int vw_scanw(WINDOW *_win, const char *_fmt, va_list _args);

/* The older name of vw_scanw. */
int vwscanw(WINDOW *_win, const char *_fmt, va_list _args);

/* Returns the name by which the current terminal was loaded. */
char *termname(void);

/* On the given screen: returns the name by which the current terminal was loaded. */
char *termname_sp(SCREEN *_sp);

/* Returns the description of the current terminal. */
char *longname(void);

/* On the given screen: returns the description of the current terminal. */
char *longname_sp(SCREEN *_sp);

/* Sets whether entries loaded from now on keep their extended capabilities, and returns the old setting. */
int use_extended_names(bool _enable);

/* Sets whether the environment and the tty may override the size that the entry gives. */
void use_env(bool _enable);

/* On the given screen: sets whether the environment and the tty may override the size that the entry gives. */
void use_env_sp(SCREEN *_sp, bool _enable);

/* Sets whether the tty's size overrides the environment's. */
void use_tioctl(bool _enable);

/* On the given screen: sets whether the tty's size overrides the environment's. */
void use_tioctl_sp(SCREEN *_sp, bool _enable);

/* Sets the number of columns from one tab stop to the next. */
int set_tabsize(int _size);

/* On the given screen: sets the number of columns from one tab stop to the next. */
int set_tabsize_sp(SCREEN *_sp, int _size);

/* Returns a boolean capability, or -1 if there is none of that name. */
int tigetflag(const char *_capname);

/* Returns a numeric capability, -1 if the terminal lacks it, or -2 if there is none of that name. */
int tigetnum(const char *_capname);

/* Returns a string capability, null if the terminal lacks it, or (char *) -1 if there is none of that name. */
char *tigetstr(const char *_capname);

/* Expands a string with up to nine parameters, each a long or a string. */
char *tparm(const char *_str, ...);

/* Expands a string with up to nine parameters, each an int or a string. */
char *tiparm(const char *_str, ...);

/* Writes a string to standard output, with padding in place of its delays. */
int putp(const char *_str);

/* Pauses output for some milliseconds, by pad characters if the terminal has one. */
int delay_output(int _ms);

/* On the given screen: pauses output for some milliseconds, by pad characters if the terminal has one. */
int delay_output_sp(SCREEN *_sp, int _ms);

#if NCURSES_WIDECHAR
/* Writes a complex character at the cursor and moves past it. */
int wadd_wch(WINDOW *_win, const cchar_t *_wch);

/* On stdscr: writes a complex character at the cursor and moves past it. */
int add_wch(const cchar_t *_wch);

/* On stdscr, after a move to (y, x): writes a complex character at the cursor and moves past it. */
int mvadd_wch(int _y, int _x, const cchar_t *_wch);

/* After a move to (y, x): writes a complex character at the cursor and moves past it. */
int mvwadd_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch);

/* Adds a complex character and refreshes the window. */
int wecho_wchar(WINDOW *_win, const cchar_t *_wch);

/* On stdscr: adds a complex character and refreshes the window. */
int echo_wchar(const cchar_t *_wch);

/* Copies at most n complex characters to the cursor's line, without wrapping or moving the cursor. */
int wadd_wchnstr(WINDOW *_win, const cchar_t *_wchstr, int _n);

/* On stdscr: copies at most n complex characters to the cursor's line, without wrapping or moving the cursor. */
int add_wchnstr(const cchar_t *_wchstr, int _n);

/* On stdscr, after a move to (y, x): copies at most n complex characters to the cursor's line, without wrapping or moving the cursor. */
int mvadd_wchnstr(int _y, int _x, const cchar_t *_wchstr, int _n);

/* After a move to (y, x): copies at most n complex characters to the cursor's line, without wrapping or moving the cursor. */
int mvwadd_wchnstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr, int _n);

/* Copies complex characters to the cursor's line, without wrapping or moving the cursor. */
int wadd_wchstr(WINDOW *_win, const cchar_t *_wchstr);

/* On stdscr: copies complex characters to the cursor's line, without wrapping or moving the cursor. */
int add_wchstr(const cchar_t *_wchstr);

/* On stdscr, after a move to (y, x): copies complex characters to the cursor's line, without wrapping or moving the cursor. */
int mvadd_wchstr(int _y, int _x, const cchar_t *_wchstr);

/* After a move to (y, x): copies complex characters to the cursor's line, without wrapping or moving the cursor. */
int mvwadd_wchstr(WINDOW *_win, int _y, int _x, const cchar_t *_wchstr);

/* Writes at most n characters of a wide string at the cursor, or all of it if n is negative. */
int waddnwstr(WINDOW *_win, const wchar_t *_wstr, int _n);

/* On stdscr: writes at most n characters of a wide string at the cursor, or all of it if n is negative. */
int addnwstr(const wchar_t *_wstr, int _n);

/* On stdscr, after a move to (y, x): writes at most n characters of a wide string at the cursor, or all of it if n is negative. */
int mvaddnwstr(int _y, int _x, const wchar_t *_wstr, int _n);

/* After a move to (y, x): writes at most n characters of a wide string at the cursor, or all of it if n is negative. */
int mvwaddnwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n);

/* Writes a wide string at the cursor. */
int waddwstr(WINDOW *_win, const wchar_t *_wstr);

/* On stdscr: writes a wide string at the cursor. */
int addwstr(const wchar_t *_wstr);

/* On stdscr, after a move to (y, x): writes a wide string at the cursor. */
int mvaddwstr(int _y, int _x, const wchar_t *_wstr);

/* After a move to (y, x): writes a wide string at the cursor. */
int mvwaddwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr);

/* Sets a complex character as the background for what is written and erased from now on. */
void wbkgrndset(WINDOW *_win, const cchar_t *_wch);

/* On stdscr: sets a complex character as the background for what is written and erased from now on. */
void bkgrndset(const cchar_t *_wch);

/* Sets a complex character as the background and applies it to the whole window. */
int wbkgrnd(WINDOW *_win, const cchar_t *_wch);

/* On stdscr: sets a complex character as the background and applies it to the whole window. */
int bkgrnd(const cchar_t *_wch);

/* Gives the background as a complex character. */
int wgetbkgrnd(WINDOW *_win, cchar_t *_wch);

/* On stdscr: gives the background as a complex character. */
int getbkgrnd(cchar_t *_wch);

/* Draws a border of complex characters, which are one column wide; null stands for the usual line. */
int wborder_set(WINDOW *_win, const cchar_t *_ls, const cchar_t *_rs, const cchar_t *_ts, const cchar_t *_bs, const cchar_t *_tl, const cchar_t *_tr, const cchar_t *_bl, const cchar_t *_br);

/* On stdscr: draws a border of complex characters, which are one column wide; null stands for the usual line. */
int border_set(const cchar_t *_ls, const cchar_t *_rs, const cchar_t *_ts, const cchar_t *_bs, const cchar_t *_tl, const cchar_t *_tr, const cchar_t *_bl, const cchar_t *_br);

/* Draws a border of complex characters with the usual corners; null stands for the usual line. */
int box_set(WINDOW *_win, const cchar_t *_verch, const cchar_t *_horch);

/* Draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line. */
int whline_set(WINDOW *_win, const cchar_t *_wch, int _n);

/* On stdscr: draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line. */
int hline_set(const cchar_t *_wch, int _n);

/* On stdscr, after a move to (y, x): draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line. */
int mvhline_set(int _y, int _x, const cchar_t *_wch, int _n);

/* After a move to (y, x): draws at most n complex characters to the right from the cursor, which stays; null stands for the usual line. */
int mvwhline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n);

/* Draws at most n complex characters down from the cursor, which stays; null stands for the usual line. */
int wvline_set(WINDOW *_win, const cchar_t *_wch, int _n);

/* On stdscr: draws at most n complex characters down from the cursor, which stays; null stands for the usual line. */
int vline_set(const cchar_t *_wch, int _n);

/* On stdscr, after a move to (y, x): draws at most n complex characters down from the cursor, which stays; null stands for the usual line. */
int mvvline_set(int _y, int _x, const cchar_t *_wch, int _n);

/* After a move to (y, x): draws at most n complex characters down from the cursor, which stays; null stands for the usual line. */
int mvwvline_set(WINDOW *_win, int _y, int _x, const cchar_t *_wch, int _n);

/* Makes a complex character of a wide character with the non-spacing ones after it, attributes and a pair. */
int setcchar(cchar_t *_wcval, const wchar_t *_wch, attr_t _attrs, short _pair, const void *_opts);

/* Takes a complex character apart; if wch is null, returns how many wide characters it needs, the null included. */
int getcchar(const cchar_t *_wcval, wchar_t *_wch, attr_t *_attrs, short *_pair, void *_opts);

/* What getcchar stands for in programs built against this header: it gives all five non-spacing characters. */
int oxcurses_getcchar(const cchar_t *_wcval, wchar_t *_wch, attr_t *_attrs, short *_pair, void *_opts);

/* Gives the complex character at the cursor. */
int win_wch(WINDOW *_win, cchar_t *_wcval);

/* On stdscr: gives the complex character at the cursor. */
int in_wch(cchar_t *_wcval);

/* On stdscr, after a move to (y, x): gives the complex character at the cursor. */
int mvin_wch(int _y, int _x, cchar_t *_wcval);

/* After a move to (y, x): gives the complex character at the cursor. */
int mvwin_wch(WINDOW *_win, int _y, int _x, cchar_t *_wcval);

/* Gives the complex characters of at most n columns from the cursor, and a null one if there is room. */
int win_wchnstr(WINDOW *_win, cchar_t *_wchstr, int _n);

/* On stdscr: gives the complex characters of at most n columns from the cursor, and a null one if there is room. */
int in_wchnstr(cchar_t *_wchstr, int _n);

/* On stdscr, after a move to (y, x): gives the complex characters of at most n columns from the cursor, and a null one if there is room. */
int mvin_wchnstr(int _y, int _x, cchar_t *_wchstr, int _n);

/* After a move to (y, x): gives the complex characters of at most n columns from the cursor, and a null one if there is room. */
int mvwin_wchnstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr, int _n);

/* Gives the complex characters from the cursor to the end of its line, and a null one. */
int win_wchstr(WINDOW *_win, cchar_t *_wchstr);

/* On stdscr: gives the complex characters from the cursor to the end of its line, and a null one. */
int in_wchstr(cchar_t *_wchstr);

/* On stdscr, after a move to (y, x): gives the complex characters from the cursor to the end of its line, and a null one. */
int mvin_wchstr(int _y, int _x, cchar_t *_wchstr);

/* After a move to (y, x): gives the complex characters from the cursor to the end of its line, and a null one. */
int mvwin_wchstr(WINDOW *_win, int _y, int _x, cchar_t *_wchstr);

/* Inserts a complex character before the one at the cursor. */
int wins_wch(WINDOW *_win, const cchar_t *_wch);

/* On stdscr: inserts a complex character before the one at the cursor. */
int ins_wch(const cchar_t *_wch);

/* On stdscr, after a move to (y, x): inserts a complex character before the one at the cursor. */
int mvins_wch(int _y, int _x, const cchar_t *_wch);

/* After a move to (y, x): inserts a complex character before the one at the cursor. */
int mvwins_wch(WINDOW *_win, int _y, int _x, const cchar_t *_wch);

/* Inserts at most n characters of a wide string, or all of it if n is not positive. */
int wins_nwstr(WINDOW *_win, const wchar_t *_wstr, int _n);

/* On stdscr: inserts at most n characters of a wide string, or all of it if n is not positive. */
int ins_nwstr(const wchar_t *_wstr, int _n);

/* On stdscr, after a move to (y, x): inserts at most n characters of a wide string, or all of it if n is not positive. */
int mvins_nwstr(int _y, int _x, const wchar_t *_wstr, int _n);

/* After a move to (y, x): inserts at most n characters of a wide string, or all of it if n is not positive. */
int mvwins_nwstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr, int _n);

/* Inserts a wide string before the character at the cursor. */
int wins_wstr(WINDOW *_win, const wchar_t *_wstr);

/* On stdscr: inserts a wide string before the character at the cursor. */
int ins_wstr(const wchar_t *_wstr);

/* On stdscr, after a move to (y, x): inserts a wide string before the character at the cursor. */
int mvins_wstr(int _y, int _x, const wchar_t *_wstr);

/* After a move to (y, x): inserts a wide string before the character at the cursor. */
int mvwins_wstr(WINDOW *_win, int _y, int _x, const wchar_t *_wstr);

/* Gives at most n wide characters from the cursor to the end of its line and a null, and returns how many. */
int winnwstr(WINDOW *_win, wchar_t *_wstr, int _n);

/* On stdscr: gives at most n wide characters from the cursor to the end of its line and a null, and returns how many. */
int innwstr(wchar_t *_wstr, int _n);

/* On stdscr, after a move to (y, x): gives at most n wide characters from the cursor to the end of its line and a null, and returns how many. */
int mvinnwstr(int _y, int _x, wchar_t *_wstr, int _n);

/* After a move to (y, x): gives at most n wide characters from the cursor to the end of its line and a null, and returns how many. */
int mvwinnwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr, int _n);

/* Gives the wide characters from the cursor to the end of its line. */
int winwstr(WINDOW *_win, wchar_t *_wstr);

/* On stdscr: gives the wide characters from the cursor to the end of its line. */
int inwstr(wchar_t *_wstr);

/* On stdscr, after a move to (y, x): gives the wide characters from the cursor to the end of its line. */
int mvinwstr(int _y, int _x, wchar_t *_wstr);

/* After a move to (y, x): gives the wide characters from the cursor to the end of its line. */
int mvwinwstr(WINDOW *_win, int _y, int _x, wchar_t *_wstr);

/* Adds a complex character to a pad and shows the pad where it was last shown. */
int pecho_wchar(WINDOW *_pad, const cchar_t *_wch);

/* Sets a label to a wide string. */
int slk_wset(int _labnum, const wchar_t *_label, int _justify);

/* Gives the user's erase character as a wide character. */
int erasewchar(wchar_t *_ch);

/* On the given screen: gives the user's erase character as a wide character. */
int erasewchar_sp(SCREEN *_sp, wchar_t *_ch);

/* Gives the user's character for erasing a line as a wide character. */
int killwchar(wchar_t *_ch);

/* On the given screen: gives the user's character for erasing a line as a wide character. */
int killwchar_sp(SCREEN *_sp, wchar_t *_ch);

/* Returns the WA_ attributes that the terminal has. */
attr_t term_attrs(void);

/* On the given screen: returns the WA_ attributes that the terminal has. */
attr_t term_attrs_sp(SCREEN *_sp);

/* Returns a printable spelling of a complex character, which the next call overwrites. */
wchar_t *wunctrl(cchar_t *_wc);

/* On the given screen: returns a printable spelling of a complex character, which the next call overwrites. */
wchar_t *wunctrl_sp(SCREEN *_sp, cchar_t *_wc);

/* Passes what sets the terminal's attributes and pair to a function like putchar. */
int vid_puts(attr_t _attrs, short _pair, void *_opts, int (*_putc)(int));

/* Writes what sets the terminal's attributes and pair to standard output. */
int vid_attr(attr_t _attrs, short _pair, void *_opts);

/* On the given screen: writes what sets the terminal's attributes and pair to standard output. */
int vid_attr_sp(SCREEN *_sp, attr_t _attrs, short _pair, void *_opts);

/* As vid_puts, for a screen, which the function is given too. */
int vid_puts_sp(SCREEN *_sp, attr_t _attrs, short _pair, void *_opts, NCURSES_OUTC_sp _putc);

/* Reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES. */
int wget_wch(WINDOW *_win, wint_t *_wch);

/* On stdscr: reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES. */
int get_wch(wint_t *_wch);

/* On stdscr, after a move to (y, x): reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES. */
int mvget_wch(int _y, int _x, wint_t *_wch);

/* After a move to (y, x): reads a wide character and returns OK, or a KEY_ code and returns KEY_CODE_YES. */
int mvwget_wch(WINDOW *_win, int _y, int _x, wint_t *_wch);

/* Makes a wide character the next one read. */
int unget_wch(wchar_t _wch);

/* On the given screen: makes a wide character the next one read. */
int unget_wch_sp(SCREEN *_sp, wchar_t _wch);

/* Reads a line of at most n wide characters and adds a null. */
int wgetn_wstr(WINDOW *_win, wint_t *_wstr, int _n);

/* On stdscr: reads a line of at most n wide characters and adds a null. */
int getn_wstr(wint_t *_wstr, int _n);

/* On stdscr, after a move to (y, x): reads a line of at most n wide characters and adds a null. */
int mvgetn_wstr(int _y, int _x, wint_t *_wstr, int _n);

/* After a move to (y, x): reads a line of at most n wide characters and adds a null. */
int mvwgetn_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr, int _n);

/* Reads a line of at most 2,047 wide characters and adds a null. */
int wget_wstr(WINDOW *_win, wint_t *_wstr);

/* On stdscr: reads a line of at most 2,047 wide characters and adds a null. */
int get_wstr(wint_t *_wstr);

/* On stdscr, after a move to (y, x): reads a line of at most 2,047 wide characters and adds a null. */
int mvget_wstr(int _y, int _x, wint_t *_wstr);

/* After a move to (y, x): reads a line of at most 2,047 wide characters and adds a null. */
int mvwget_wstr(WINDOW *_win, int _y, int _x, wint_t *_wstr);

/* Returns a wide character as printable text, which the next call overwrites, or NULL if the locale lacks it. */
const char *key_name(wchar_t _w);

/* The symbol getcchar stores one character less, for binaries whose buffers were sized by ncurses's header. */
#define getcchar oxcurses_getcchar
#endif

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

#ifdef __cplusplus
}
#endif

#include "unctrl.h"

#endif
