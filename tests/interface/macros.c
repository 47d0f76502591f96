/* Uses each macro that takes arguments, in the C that every standard and C++ share. */

#include <curses.h>
#include <term.h>

static const chtype constant_expression[] = {COLOR_PAIR(3) | A_BOLD, PAIR_NUMBER(COLOR_PAIR(3)), KEY_F(1)};

#if !(A_BOLD > A_UNDERLINE && BUTTON2_PRESSED > BUTTON1_PRESSED && KEY_F(1) > KEY_MIN && _XOPEN_CURSES)
#error the constants must work in the preprocessor
#endif

int use_macros(WINDOW *win, const MEVENT *event);

int use_macros(WINDOW *win, const MEVENT *event)
{
    int y = 0, x = 0;
    bool flag = TRUE;

    getyx(win, y, x);
    getbegyx(win, y, x);
    getmaxyx(win, y, x);
    getparyx(win, y, x);
    if (flag)
        getsyx(y, x);
    else
        setsyx(y, x);
    attron(A_ITALIC);
    wattrset(win, A_ITALIC | COLOR_PAIR(x));
    waddch(win, ACS_HLINE | constant_expression[0]);
#if NCURSES_WIDECHAR
    wadd_wch(win, WACS_T_PLUS);
#endif
    crmode();
    nocrmode();
    saveterm();
    fixterm();
    resetterm();
    gettmode();
    setterm("vt100");
    return BUTTON_CLICK(event->bstate, 1) && auto_right_margin && columns > win->_maxx && cursor_address;
}
