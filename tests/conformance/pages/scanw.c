/* curs_scanw(3X): scanw and its relatives. */
#include "../support/conformance.h"

#include <stdarg.h>

static int number;

static int scan_list(int (*scan)(WINDOW *, const char *, va_list), const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    int result = scan(stdscr, format, arguments);
    va_end(arguments);
    return result;
}

ASSERTION(1, "each form of scanw reads a line at the cursor and converts it as sscanf does") {
    EACH_FORM("", 1, 1) {
        char word[8] = "";
        double fraction = 0;
        type("42 abc 0.5\n");
        CHECK(CALL(scanw, "%d %7s %lf", &number, word, &fraction) != ERR);
        CHECK(number == 42 && fraction == 0.5);
        STRING(word, "abc");
        HOLDS(form.win, "|#42#abc#0.5");
    }
}

ASSERTION(2, "vw_scanw and vwscanw take a va_list, and each call takes a line of its own") {
    type("1 unused\nff\n");
    CHECK(scan_list(vw_scanw, "%d", &number) != ERR);
    EQUAL(number, 1);
    CHECK(scan_list(vwscanw, "%x", &number) != ERR);
    EQUAL(number, 255);
}

ASSERTION(3, "scanw fails on a null window, outside the window, and when no input comes in time") {
    REFUSES_BAD_PLACES(scanw, "%d", &number);
    timeout(10);
    FAILS(scanw("%d", &number));
}
