/* curs_in_wch(3X): in_wch. */
#include "../support/conformance.h"

static cchar_t cell;

ASSERTION(1, "each form of in_wch gives the complex character at the cursor") {
    EACH_FORM("abcd|efg'h", 1, 2) {
        SUCCEEDS(CALL(in_wch, &cell));
        CELLS(&cell, 1, "g'");
        CURSOR(form.win, 1, 2);
    }
}

ASSERTION_IN(MULTIBYTE, 2, "either column of a multi-column character gives the character and its rendition") {
    start_color();
    add_wch(cells("[]", WA_BOLD, 3));
    for (int x = 0; x < 2; x++) {
        SUCCEEDS(mvin_wch(0, x, &cell));
        CELLS(&cell, 1, "[]");
        EQUAL(rendition_of(&cell), A_BOLD | COLOR_PAIR(3));
    }
}

ASSERTION(3, "in_wch fails on a null window or result, or outside the window") {
    REFUSES_BAD_PLACES(in_wch, &cell);
    FAILS(in_wch(NULL));
}
