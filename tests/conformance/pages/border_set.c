/* curs_border_set(3X): border_set, box_set, hline_set and vline_set. */
#include "../support/conformance.h"

ASSERTION(1, "border_set draws its eight complex characters round the window") {
    const cchar_t *part = CELL("l'rtb1234");
    WINDOW *win = window("....|.ab.|....");
    SUCCEEDS(wborder_set(win, part, part + 1, part + 2, part + 3, part + 4, part + 5, part + 6, part + 7));
    DISPLAYS(win, "1tt2|l'abr|3bb4");
}

ASSERTION(2, "a null character is the line-drawing default") {
    SUCCEEDS(border_set(NULL, NULL, NULL, NULL, NULL, NULL, NULL, NULL));
    mvhline_set(1, 1, NULL, 1);
    mvvline_set(1, 2, NULL, 1);
    refresh();
    EQUAL(shown(0, 0).characters[0], L'┌');
    EQUAL(shown(1, 1).characters[0], L'─');
    EQUAL(shown(1, 2).characters[0], L'│');
    EQUAL(shown(LINES - 1, COLS - 1).characters[0], L'┘');
}

ASSERTION(3, "box_set takes the sides, and uses the default corners") {
    WINDOW *win = window("...|...|...");
    SUCCEEDS(box_set(win, CELL("║"), CELL("═")));
    wrefresh(win);
    SHOWS("┌═┐|║.║|└═┘");
}

ASSERTION(4, "each form of hline_set draws n characters to the right, and the cursor stays") {
    EACH_FORM("abcd|efgh", 1, 1) {
        SUCCEEDS(CALL(hline_set, CELL("═"), 2));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcd|e══h");
    }
}

ASSERTION(5, "each form of vline_set draws n characters downward, and the cursor stays") {
    EACH_FORM("ab|cd|ef|gh", 1, 1) {
        SUCCEEDS(CALL(vline_set, CELL("║"), 2));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "ab|c║|e║|gh");
    }
}

ASSERTION(6, "the calls fail on a null window, and lines outside the window") {
    REFUSES_BAD_PLACES(hline_set, CELL("-"), 1);
    REFUSES_BAD_PLACES(vline_set, CELL("!"), 1);
    FAILS(box_set(NULL, NULL, NULL));
}
