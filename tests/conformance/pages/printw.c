/* curs_printw(3X): printw and its relatives. */
#include "../support/conformance.h"

#include <stdarg.h>

static int print_list(int (*print)(WINDOW *, const char *, va_list), WINDOW *win, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int result = print(win, format, arguments);
    va_end(arguments);
    return result;
}

ASSERTION(1, "each form of printw formats as printf does and adds the result") {
    EACH_FORM("", 1, 1) {
        SUCCEEDS(CALL(printw, "%s=%03d %.1f%%", "n", 7, 2.5));
        CURSOR(form.win, 1, 11);
        HOLDS(form.win, "|#n=007#2.5%");
    }
}

ASSERTION(2, "vw_printw and vwprintw take a va_list") {
    SUCCEEDS(print_list(vw_printw, stdscr, "%d%c", 12, 'x'));
    SUCCEEDS(print_list(vwprintw, stdscr, "%s%lx", "y", 255L));
    HOLDS(stdscr, "12xyff");
}

ASSERTION(3, "arguments beyond those passed in registers are printed too") {
    printw("%d%d%d%d%d%d%d%d ", 1, 2, 3, 4, 5, 6, 7, 8);
    printw("%g%g%g%g%g%g%g%g%g", 1., 2., 3., 4., 5., 6., 7., 8., 9.);
    HOLDS(stdscr, "12345678 123456789");
}

ASSERTION(4, "a result larger than the screen is printed in full") {
    WINDOW *pad = newpad(100, 100);
    SUCCEEDS(wprintw(pad, "%9000s", "z"));
    CURSOR(pad, 90, 0);
    EQUAL(mvwinch(pad, 89, 99), 'z');
}

ASSERTION_IN(MULTIBYTE, 5, "multibyte and wide arguments become characters") {
    printw("%s%ls\n%lc", text("[]"), wide("()"), (wint_t)*wide("{}"));
    DISPLAYS(stdscr, "[]()|{}");
}

ASSERTION(6, "printw fails on a null window or outside the window") { REFUSES_BAD_PLACES(printw, "%d", 1); }
