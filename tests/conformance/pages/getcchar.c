/* curs_getcchar(3X): setcchar and getcchar. */
#include "../support/conformance.h"

static cchar_t cell;

ASSERTION(1, "getcchar gives back the characters, attributes and pair that setcchar stored") {
    wchar_t characters[8];
    attr_t attributes;
    short pair;
    SUCCEEDS(setcchar(&cell, wide("[]'`"), WA_BOLD | WA_LEFT, 300, NULL));
    SUCCEEDS(getcchar(&cell, characters, &attributes, &pair, NULL));
    WIDE_STRING(characters, "[]'`");
    EQUAL(attributes & ~A_COLOR, WA_BOLD | WA_LEFT);
    EQUAL(pair, 300);
}

ASSERTION(2, "without a buffer, getcchar counts the wide characters and the null") {
    EQUAL(getcchar(CELL("a"), NULL, NULL, NULL, NULL), 2);
    EQUAL(getcchar(CELL("a'`"), NULL, NULL, NULL, NULL), 4);
}

ASSERTION(3, "a cchar_t may hold non-spacing characters alone") {
    SUCCEEDS(setcchar(&cell, wide("'`"), WA_NORMAL, 0, NULL));
    CELLS(&cell, 1, "'`");
}

ASSERTION(4, "a cchar_t never holds a second spacing character") {
    if (setcchar(&cell, L"ab", WA_NORMAL, 0, NULL) != ERR) CELLS(&cell, 1, "a");
}

ASSERTION(5, "setcchar fails without a string, or with a negative pair") {
    FAILS(setcchar(&cell, NULL, WA_NORMAL, 0, NULL));
    FAILS(setcchar(&cell, L"a", WA_NORMAL, -1, NULL));
}
