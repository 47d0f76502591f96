/* curs_instr(3X): instr and innstr. */
#include "../support/conformance.h"

static char string[4 * TERMINAL_WIDTH];

ASSERTION(1, "each form of instr reads the text from the cursor to the right edge") {
    EACH_FORM("abcd|efgh", 1, 2) {
        memset(string, 1, sizeof string);
        CHECK(CALL(instr, string) != ERR);
        EQUAL(strncmp(string, "gh#", 3), 0);
        EQUAL(strlen(string), COLS - 2);
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION(2, "each form of innstr reads at most n bytes and returns how many") {
    EACH_FORM("abcd|efgh", 1, 1) {
        memset(string, 1, sizeof string);
        EQUAL(CALL(innstr, string, 2), 2);
        STRING(string, "fg");
    }
    EQUAL(winnstr(window("abc|def"), string, 99), 3);
}

ASSERTION_IN(MULTIBYTE, 3, "innstr stores only whole multibyte characters") {
    int length = strlen(text("a[]"));
    EQUAL(winnstr(window("a[]()"), string, length + 1), length);
    STRING(string, text("a[]"));
}

ASSERTION(4, "instr reads the whole line, even where it has more bytes than columns") {
    CHECK(winstr(window("é[]o'"), string) != ERR);
    STRING(string, text("é[]o'"));
}

ASSERTION(5, "the calls fail outside the window") {
    FAILS(mvinstr(LINES, 0, string));
    FAILS(mvinnstr(0, -1, string, 1));
    FAILS(mvwinstr(window("ab"), 0, 2, string));
    FAILS(mvwinnstr(NULL, 0, 0, string, 1));
}
