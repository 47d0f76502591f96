/* curs_add_wch(3X): add_wch and echo_wchar. */
#include "../support/conformance.h"

ASSERTION_IN(MULTIBYTE, 1, "each form of add_wch writes a character and advances the cursor by its width") {
    EACH_FORM("abcd|efgh", 1, 1) {
        SUCCEEDS(CALL(add_wch, cells("[]", WA_BOLD, 0)));
        CURSOR(form.win, 1, 3);
        HOLDS(form.win, "abcd|e[]h");
        EQUAL(rendition_at(form.win, 1, 1), A_BOLD);
    }
}

ASSERTION(2, "add_wch fails on a null window or outside the window") { REFUSES_BAD_PLACES(add_wch, CELL("X")); }

ASSERTION(3, "a spacing character replaces the whole complex character under it") {
    WINDOW *win = window("a'`b");
    SUCCEEDS(wadd_wch(win, CELL("o~")));
    DISPLAYS(win, "o~b");
}

ASSERTION(4, "the character's rendition is combined with the window's") {
    start_color();
    attr_set(WA_BOLD, 1, NULL);
    add_wch(cells("a", WA_UNDERLINE, 0));
    add_wch(cells("b", WA_NORMAL, 2));
    EQUAL(rendition_at(stdscr, 0, 0), A_BOLD | A_UNDERLINE | COLOR_PAIR(1));
    EQUAL(rendition_at(stdscr, 0, 1), A_BOLD | COLOR_PAIR(2));
}

ASSERTION_IN(MULTIBYTE, 5, "a multi-column character that ends in the last column wraps the cursor") {
    WINDOW *win = window("abcd|efgh");
    SUCCEEDS(mvwadd_wch(win, 0, 2, CELL("[]")));
    CURSOR(win, 1, 0);
    DISPLAYS(win, "ab[]|efgh");
}

ASSERTION(6, "echo_wchar adds a character and refreshes") {
    SUCCEEDS(echo_wchar(CELL("[]")));
    SHOWS("[]");
    SUCCEEDS(wecho_wchar(window_at(1, 0, "abc"), CELL("()")));
    SHOWS("[]|()c");
    SHOWN_CURSOR(1, 2);
    FAILS(wecho_wchar(NULL, CELL("X")));
}
