/* curs_inchstr(3X): inchstr and inchnstr. */
#include "../support/conformance.h"

static chtype string[TERMINAL_WIDTH + 1];

ASSERTION(1, "each form of inchstr reads from the cursor to the right edge, and adds a null") {
    EACH_FORM("abcd|efgh", 1, 2) {
        memset(string, 1, sizeof string);
        CHECK(CALL(inchstr, string) != ERR);
        CHECK(string[0] == 'g' && string[1] == 'h' && string[COLS - 3] == '#');
        EQUAL(string[COLS - 2], 0);
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION(2, "each form of inchnstr reads at most n elements") {
    EACH_FORM("abcd|efgh", 1, 1) {
        memset(string, 0, sizeof string);
        CHECK(CALL(inchnstr, string, 2) != ERR);
        CHECK(string[0] == 'f' && string[1] == 'g' && string[2] == 0);
    }
}

ASSERTION(3, "each element carries its rendition") {
    addch('a' | A_BOLD);
    addch('b' | A_UNDERLINE);
    mvinchnstr(0, 0, string, 2);
    EQUAL(string[0], 'a' | A_BOLD);
    EQUAL(string[1], 'b' | A_UNDERLINE);
}

ASSERTION(4, "the calls fail on a null window or outside the window") {
    REFUSES_BAD_PLACES(inchstr, string);
    REFUSES_BAD_PLACES(inchnstr, string, 1);
}
