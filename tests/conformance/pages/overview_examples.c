/* curses(3X), the overview: overlapping windows, and the examples of copying between them. */
#include "../support/conformance.h"

/* The copy of examples 1 to 4: columns 1 to 3 of two rows. */
static WINDOW *copy_middle(const char *source, const char *target) {
    WINDOW *win = shown_window(target);
    SUCCEEDS(copywin(window_at(5, 5, source), win, 0, 1, 0, 1, 1, 3, FALSE));
    return win;
}

static void pop_up_and_down(bool save_from_curscr) {
    WINDOW *base = shown_window("[](){}[]|a[](){}b|[](){}[]");
    WINDOW *dialog = window_at(0, 1, "1234|5678");
    WINDOW *save = dupwin(dialog);
    SUCCEEDS(overwrite(save_from_curscr ? curscr : base, save));
    wrefresh(dialog);
    SHOWS_ROW(1, "a5678{}b");
    wrefresh(save);
    SUCCEEDS(delwin(save));
    SHOWS("[](){}[]|a[](){}b|[](){}[]");
}

ASSERTION_IN(EVERY_LOCALE, 1, "example 1: single-column characters over single-column ones") {
    WINDOW *target = copy_middle("abcdef|ghijkl", "......|......");
    DISPLAYS(target, ".bcd..|.hij..");
}

ASSERTION_IN(MULTIBYTE, 2, "example 2: multi-column characters over single-column ones") {
    WINDOW *target = copy_middle("a[]def|gh()kl", "......|......");
    DISPLAYS(target, ".[]d..|.h()..");
}

ASSERTION_IN(MULTIBYTE, 3, "example 3: the target's characters that the copy cuts become background") {
    WINDOW *target = copy_middle("abcdef|ghijkl", "[]....|...().");
    DISPLAYS(target, "#bcd..|.hij#.");
}

ASSERTION_IN(MULTIBYTE, 4, "example 4: the source's characters that the region cuts are copied whole") {
    WINDOW *target = copy_middle("[]cdef|ghi()l", "123456|789012");
    DISPLAYS(target, "[]cd56|7hi()2");
}

ASSERTION_IN(MULTIBYTE, 5, "example 5: a cut character becomes background at the screen's left margin") {
    WINDOW *target = shown_window("123456|789012");
    SUCCEEDS(copywin(window("[]cdef|ghijkl"), target, 0, 1, 0, 0, 1, 2, FALSE));
    DISPLAYS(target, "#cd456|hij012");
}

ASSERTION_IN(MULTIBYTE, 6, "example 5: a cut character becomes background at the screen's right margin") {
    WINDOW *target = window_at(0, COLS - 6, "123456|789012");
    SUCCEEDS(copywin(window("abcdef|ghi()l"), target, 0, 1, 0, 3, 1, 5, FALSE));
    HOLDS(target, "123bcd|789hi#");
}

ASSERTION_IN(EVERY_LOCALE, 7, "a pop-up over single-column text is saved and restored") {
    shown_window("abcdef|ghijkl");
    WINDOW *dialog = window_at(0, 1, "1234|5678"), *save = dupwin(dialog);
    SUCCEEDS(overwrite(curscr, save));
    wrefresh(dialog);
    SHOWS("a1234f|g5678l");
    wrefresh(save);
    SHOWS("abcdef|ghijkl");
}

ASSERTION_IN(MULTIBYTE, 8, "a pop-up that cuts wide text is saved from curscr and restored") { pop_up_and_down(true); }

ASSERTION_IN(MULTIBYTE, 9, "a pop-up that cuts wide text is saved from the window below and restored") {
    pop_up_and_down(false);
}

ASSERTION_IN(MULTIBYTE, 10, "a window refreshed over half a character leaves background in the other half") {
    WINDOW *base = newwin(1, 6, 0, 0), *top = newwin(1, 2, 0, 1);
    waddstr(base, text("[](){}"));
    wrefresh(base);
    waddstr(top, "XY");
    wrefresh(top);
    SHOWS(" XY {}");
    HOLDS(curscr, " XY {}");
}

ASSERTION_IN(MULTIBYTE, 11, "the same holds for windows that meet in one doupdate") {
    WINDOW *top = newwin(1, 2, 0, 1);
    addstr(text("[](){}"));
    waddstr(top, text("()"));
    wnoutrefresh(stdscr);
    wnoutrefresh(top);
    doupdate();
    SHOWS(" () {}");
}

ASSERTION_IN(MULTIBYTE, 12, "overwrite and overlay leave background where they cut a character of the target") {
    WINDOW *source = window_at(0, 1, "XY"), *first = window("[](){}"), *second = window("[](){}");
    SUCCEEDS(overwrite(source, first));
    SUCCEEDS(overlay(source, second));
    HOLDS(first, "#XY#{}");
    HOLDS(second, "#XY#{}");
}

ASSERTION_IN(MULTIBYTE, 13, "overwrite and overlay copy whole the characters that a source subwindow cuts") {
    WINDOW *source = derwin(window("[]cd()"), 1, 4, 0, 1), *first = window("123456"), *second = window("123456");
    SUCCEEDS(overwrite(source, first));
    SUCCEEDS(overlay(source, second));
    HOLDS(first, "[]cd()");
    HOLDS(second, "[]cd()");
}

ASSERTION_IN(MULTIBYTE, 14, "a character that is completed beside the region clears the one that it cuts there") {
    WINDOW *target = shown_window("[]....()");
    SUCCEEDS(copywin(window("a{}bc{}d"), target, 0, 2, 0, 2, 0, 5, FALSE));
    DISPLAYS(target, "#{}bc{}#");
}

ASSERTION_IN(MULTIBYTE, 15, "unlike at the screen's margin, a cut character is completed at a subwindow's edge") {
    WINDOW *outer = shown_window("123456"), *target = derwin(outer, 1, 4, 0, 1);
    SUCCEEDS(copywin(window("[]cd()"), target, 0, 1, 0, 0, 0, 3, FALSE));
    HOLDS(outer, "[]cd()");
}
