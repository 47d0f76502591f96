/* curses.h: windows, text, colours and input. See oxcurses(3). */

#ifndef __NCURSES_H
#define __NCURSES_H

@common@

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

@screen@

@types@

@attributes@

@lines@

@keys@

@mouse@

extern char ttytype[]; /* The names of the current terminal. */

@declarations@

#if NCURSES_WIDECHAR
@wide declarations@

/* The symbol getcchar stores one character less, for binaries whose buffers were sized by ncurses's header. */
#define getcchar oxcurses_getcchar
#endif

@macros@

#ifdef __cplusplus
}
#endif

#include "unctrl.h"

#endif
