/* curs_addchstr(3X): addchstr and addchnstr. */
#include "../support/conformance.h"

ASSERTION(1, "each form of addchstr copies characters and renditions, and leaves the cursor") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addchstr, chtypes("XYZ", A_BOLD)));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcde|fXYZj");
        EQUAL(rendition_at(form.win, 1, 3), A_BOLD);
    }
}

ASSERTION(2, "each form of addchnstr copies at most n elements") {
    EACH_FORM("abcde|fghij", 1, 1) {
        SUCCEEDS(CALL(addchnstr, chtypes("XYZ", 0), 2));
        HOLDS(form.win, "abcde|fXYij");
    }
}

ASSERTION(3, "the copy stops at the right edge and does not wrap") {
    WINDOW *win = window("abc|def");
    SUCCEEDS(mvwaddchnstr(win, 0, 1, chtypes("WXYZ", 0), -1));
    DISPLAYS(win, "aWX|def");
}

ASSERTION(4, "a space is copied as a space, whatever the background") {
    WINDOW *win = window("abc");
    waddchstr(win, chtypes("X Y", 0));
    HOLDS(win, "X Y");
}

ASSERTION(5, "the calls fail on a null window or outside the window") {
    REFUSES_BAD_PLACES(addchstr, chtypes("X", 0));
    REFUSES_BAD_PLACES(addchnstr, chtypes("X", 0), 1);
}
