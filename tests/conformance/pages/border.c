/* curs_border(3X): border, box, hline and vline. */
#include "../support/conformance.h"

ASSERTION(1, "border draws its eight characters round the window, and the cursor stays") {
    WINDOW *win = window("....|.ab.|....");
    wmove(win, 1, 1);
    SUCCEEDS(wborder(win, 'l', 'r', 't', 'b' | A_BOLD, '1', '2', '3', '4'));
    CURSOR(win, 1, 1);
    HOLDS(win, "1tt2|labr|3bb4");
    EQUAL(rendition_at(win, 2, 1), A_BOLD);
}

ASSERTION(2, "a border round stdscr reaches the terminal's bottom right cell without scrolling") {
    SUCCEEDS(border('l', 'r', 't', 'b', '1', '2', '3', '4'));
    refresh();
    EQUAL(shown(0, 0).characters[0], '1');
    EQUAL(shown(LINES - 1, COLS - 1).characters[0], '4');
}

ASSERTION_IN(EVERY_LOCALE, 3, "a character of 0 is the line-drawing default") {
    WINDOW *win = window("...|...|...");
    wborder(win, 0, 0, 0, 0, 0, 0, 0, 0);
    EQUAL(mvwinch(win, 0, 0), ACS_ULCORNER);
    mvwhline(win, 1, 1, 0, 1);
    mvwvline(win, 2, 1, 0, 1);
    wrefresh(win);
    SHOWS("┌─┐|│─│|└│┘");
}

ASSERTION(4, "box takes the sides, and uses the default corners") {
    WINDOW *win = window("...|...|...");
    SUCCEEDS(box(win, 'v', 'h'));
    wrefresh(win);
    SHOWS("┌h┐|v.v|└h┘");
}

ASSERTION(5, "each form of hline draws n characters to the right, and the cursor stays") {
    EACH_FORM("abcd|efgh", 1, 1) {
        SUCCEEDS(CALL(hline, '-', 2));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "abcd|e--h");
    }
}

ASSERTION(6, "each form of vline draws n characters downward, and the cursor stays") {
    EACH_FORM("ab|cd|ef|gh", 1, 1) {
        SUCCEEDS(CALL(vline, '!', 2));
        CURSOR(form.win, 1, 1);
        HOLDS(form.win, "ab|c!|e!|gh");
    }
}

ASSERTION(7, "lines stop at the window's edge") {
    WINDOW *win = window("abc|def|ghi");
    SUCCEEDS(mvwhline(win, 0, 1, '-', 99));
    SUCCEEDS(mvwvline(win, 1, 1, '!', 99));
    DISPLAYS(win, "a--|d!f|g!i");
}

ASSERTION(8, "the calls fail on a null window, and lines outside the window") {
    REFUSES_BAD_PLACES(hline, '-', 1);
    REFUSES_BAD_PLACES(vline, '!', 1);
    FAILS(box(NULL, 0, 0));
    FAILS(wborder(NULL, 0, 0, 0, 0, 0, 0, 0, 0));
}
