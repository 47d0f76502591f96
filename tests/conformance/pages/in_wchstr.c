/* curs_in_wchstr(3X): in_wchstr and in_wchnstr. */
#include "../support/conformance.h"

static cchar_t string[TERMINAL_WIDTH + 1];

ASSERTION(1, "each form of in_wchstr reads from the cursor to the right edge") {
    EACH_FORM("abcd|efg'h", 1, 2) {
        memset(string, 0, sizeof string);
        SUCCEEDS(CALL(in_wchstr, string));
        CELLS(string, 3, "g'h#");
        CELLS(string + COLS - 3, 2, "#");
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION(2, "each form of in_wchnstr reads at most n elements") {
    EACH_FORM("abcd|efgh", 1, 1) {
        memset(string, 0, sizeof string);
        SUCCEEDS(CALL(in_wchnstr, string, 2));
        CELLS(string, 3, "fg");
    }
}

ASSERTION_IN(MULTIBYTE, 3, "a multi-column character is one element, and add_wchstr writes the line back") {
    WINDOW *source = window("a##()"), *target = window("12345");
    mvwadd_wch(source, 0, 1, cells("[]", WA_BOLD, 0));
    SUCCEEDS(mvwin_wchstr(source, 0, 0, string));
    CELLS(string, 3, "a[]()");
    EQUAL(rendition_of(&string[1]), A_BOLD);
    wadd_wchstr(target, string);
    HOLDS(target, "a[]()");
}

ASSERTION(4, "the calls fail on a null window or outside the window") {
    REFUSES_BAD_PLACES(in_wchstr, string);
    REFUSES_BAD_PLACES(in_wchnstr, string, 1);
}
