/* curs_inwstr(3X): inwstr and innwstr. */
#include "../support/conformance.h"

static wchar_t string[2 * TERMINAL_WIDTH];

ASSERTION(1, "each form of inwstr reads the text from the cursor to the right edge") {
    EACH_FORM("abcd|efgh", 1, 2) {
        wmemset(string, 1, COUNT(string));
        CHECK(CALL(inwstr, string) != ERR);
        EQUAL(wcsncmp(string, L"gh#", 3), 0);
        EQUAL(wcslen(string), COLS - 2);
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION_IN(MULTIBYTE, 2, "each form of innwstr reads at most n wide characters and returns how many") {
    EACH_FORM("abcde|f[]ij", 1, 1) {
        wmemset(string, 1, COUNT(string));
        EQUAL(CALL(innwstr, string, 2), 2);
        WIDE_STRING(string, "[]i");
    }
}

ASSERTION(3, "innwstr stores only whole complex characters, and fails if not even one fits") {
    WINDOW *win = window("ab'`c");
    EQUAL(winnwstr(win, string, 3), 1);
    WIDE_STRING(string, "a");
    EQUAL(winnwstr(win, string, 4), 4);
    WIDE_STRING(string, "ab'`");
    FAILS(mvwinnwstr(win, 0, 1, string, 2));
}

ASSERTION(4, "the calls fail outside the window") {
    FAILS(mvinwstr(LINES, 0, string));
    FAILS(mvinnwstr(0, -1, string, 1));
    FAILS(mvwinwstr(window("ab"), 0, 2, string));
    FAILS(mvwinnwstr(NULL, 0, 0, string, 1));
}
