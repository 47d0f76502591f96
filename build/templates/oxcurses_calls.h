/* oxcurses_calls.h: a part of curses.h. Generated from build/headers/calls.rs by `make headers`. Do not edit.
 *
 * These calls are macros in ncurses, so a program may have its own `move` or `timeout` in a file that does without
 * curses.h. They must still reach the library, and so each goes to a second symbol, such as oxcurses_move.
 */

#ifdef OXCURSES_MACROS

/* Macros with parameters, as in ncurses: `timeout(timeout)` compiles, and `list.clear()` in C does not. */

@wrapped calls@

#if !NCURSES_WIDECHAR
#define vid_attr(_attrs, _pair, _opts) vidattr(_attrs)
#endif

#else

/* Functions, declared again with that symbol, and macros for #ifdef to find. */

#if defined(__GNUC__) || defined(__TINYC__)
#define OXCURSES_LABEL(name) __asm__("oxcurses_" #name)
#else
#define OXCURSES_LABEL(name)
#endif

#ifdef __GNUC__
#pragma GCC system_header /* Keeps -Wredundant-decls quiet. */
#endif

@labelled calls@

#ifdef __cplusplus
/* In ncurses these two take a const window, as its C++ binding expects. A template leaves getbkgd(NULL) unambiguous. */
extern "C++" {
template <class Window> chtype getbkgd(const Window *_win) { return getbkgd(const_cast<Window *>(_win)); }
#if NCURSES_WIDECHAR
template <class Window> int wgetbkgrnd(const Window *_win, cchar_t *_wch)
{
    return wgetbkgrnd(const_cast<Window *>(_win), _wch);
}
#endif
}
#endif

#endif
