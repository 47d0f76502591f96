/* curs_get_wstr(3X): get_wstr and getn_wstr. */
#include "../support/conformance.h"

static wint_t line[32];

ASSERTION_IN(MULTIBYTE, 1, "each form of get_wstr reads wide characters up to a newline, and echoes them") {
    EACH_FORM("abcde|fghij", 1, 1) {
        type(text("[]X\n"));
        SUCCEEDS(CALL(get_wstr, line));
        WIDE_STRING(line, "[]X");
        HOLDS(form.win, "abcde|f[]Xj");
    }
}

ASSERTION(2, "each form of getn_wstr stores at most n characters") {
    EACH_FORM("", 1, 1) {
        type(text("[](){}\n"));
        SUCCEEDS(CALL(getn_wstr, line, 2));
        WIDE_STRING(line, "[]()");
        HOLDS(form.win, "|#[]()");
        flushinp();
    }
}

ASSERTION_IN(MULTIBYTE, 3, "the erase and kill characters edit the line and its echo") {
    type(text("{}{}{}\025a[]()\177\177b\n"));
    SUCCEEDS(getn_wstr(line, 9));
    WIDE_STRING(line, "ab");
    DISPLAYS(stdscr, "ab");
}

ASSERTION(4, "the calls fail on a null window, outside the window, and when no input comes in time") {
    REFUSES_BAD_PLACES(get_wstr, line);
    REFUSES_BAD_PLACES(getn_wstr, line, 1);
    timeout(10);
    FAILS(getn_wstr(line, 9));
}
