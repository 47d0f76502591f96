/* curses(3X), the overview: renditions, backgrounds, and non-spacing characters. */
#include "../support/conformance.h"

#define FIVE_MARKS "e'`~:,"

ASSERTION(1, "adding, printing and inserting combine the window's rendition with the character's") {
    start_color();
    attrset(A_BOLD | COLOR_PAIR(1));
    addch('a' | A_UNDERLINE);
    addstr("b");
    printw("c");
    insch('d' | A_BLINK);
    EQUAL(rendition_at(stdscr, 0, 0), A_BOLD | A_UNDERLINE | COLOR_PAIR(1));
    EQUAL(rendition_at(stdscr, 0, 1), A_BOLD | COLOR_PAIR(1));
    EQUAL(rendition_at(stdscr, 0, 2), A_BOLD | COLOR_PAIR(1));
    EQUAL(rendition_at(stdscr, 0, 3), A_BOLD | A_BLINK | COLOR_PAIR(1));
}

ASSERTION_IN(EVERY_LOCALE, 2, "on a background of underlined *, text is underlined and spaces are underlined *") {
    bkgdset(A_UNDERLINE | '*');
    addstr("a b");
    refresh();
    SHOWS_ROW(0, "a*b");
    for (int x = 0; x < 3; x++) EQUAL(shown(0, x).attributes, A_UNDERLINE);
}

ASSERTION(3, "a space, added or inserted, becomes the background character in the window's rendition") {
    WINDOW *win = window("abcdef");
    wattrset(win, A_BOLD);
    waddch(win, ' ');
    wadd_wch(win, CELL(" "));
    winsch(win, ' ');
    wins_wch(win, CELL(" "));
    HOLDS(win, "####cd");
    for (int x = 0; x < 4; x++) EQUAL(rendition_at(win, 0, x), A_BOLD);
}

ASSERTION(4, "a character keeps its rendition, and inch and addchstr copy it as it is") {
    addch('a' | A_UNDERLINE);
    attrset(A_BOLD);
    chtype copy[] = {mvinch(0, 0), 0};
    mvaddchstr(1, 0, copy);
    EQUAL(copy[0], 'a' | A_UNDERLINE);
    EQUAL(mvinch(1, 0), 'a' | A_UNDERLINE);
}

ASSERTION(5, "a rendition moves with its character through inserts, deletes and scrolls") {
    chtype marked = 'x' | A_REVERSE | COLOR_PAIR(2);
    start_color();
    mvaddch(3, 3, marked);
    mvinsstr(3, 0, "ab");
    EQUAL(mvinch(3, 5), marked);
    mvdelch(3, 0);
    EQUAL(mvinch(3, 4), marked);
    move(0, 0);
    insertln();
    EQUAL(mvinch(4, 4), marked);
    scrollok(stdscr, TRUE);
    scrl(2);
    EQUAL(mvinch(2, 4), marked);
}

STARTUP_ASSERTION(6, "a rendition that the terminal lacks still leaves the text readable") {
    use_test_terminal("basic");
    initscr();
    attrset(A_BLINK | A_BOLD);
    addstr("text");
    DISPLAYS(stdscr, "text");
}

ASSERTION(7, "attr_set and color_set both change the window's colour") {
    start_color();
    attr_set(WA_BOLD, 1, NULL);
    addch('a');
    color_set(2, NULL);
    addch('b');
    EQUAL(rendition_at(stdscr, 0, 0), A_BOLD | COLOR_PAIR(1));
    EQUAL(rendition_at(stdscr, 0, 1), A_BOLD | COLOR_PAIR(2));
}

ASSERTION(8, "a non-spacing character joins the character before it and takes no column") {
    addwstr(wide("e'x[]`y"));
    CURSOR(stdscr, 0, 5);
    DISPLAYS(stdscr, "e'x[]`y");
}

ASSERTION(9, "a non-spacing character joins a character that has just filled the line") {
    WINDOW *win = window("###|###");
    waddwstr(win, wide("abc'd"));
    DISPLAYS(win, "abc'|d##");
}

ASSERTION(10, "non-spacing characters move with their base, and go when it is replaced or deleted") {
    WINDOW *win = shown_window("a'b`c~##");
    winsch(win, 'X');
    DISPLAYS(win, "Xa'b`c~#");
    mvwdelch(win, 0, 1);
    DISPLAYS(win, "Xb`c~##");
    mvwaddch(win, 0, 1, 'b');
    DISPLAYS(win, "Xbc~##");
}

ASSERTION(11, "an added non-spacing character takes its base's rendition, not its own") {
    add_wch(cells("e", WA_UNDERLINE, 0));
    SUCCEEDS(add_wch(cells("'", WA_BOLD, 0)));
    HOLDS(stdscr, "e'");
    EQUAL(rendition_at(stdscr, 0, 0), A_UNDERLINE);
}

ASSERTION_IN(MULTIBYTE, 12, "a multi-column character has one rendition in all its columns") {
    add_wch(cells("[]", WA_BOLD, 0));
    EQUAL(rendition_at(stdscr, 0, 0), A_BOLD);
    EQUAL(rendition_at(stdscr, 0, 1), A_BOLD);
}

ASSERTION_IN(MULTIBYTE, 13, "changing the rendition of either column changes the whole character's") {
    for (int x = 0; x < 2; x++) {
        WINDOW *win = window("[]a");
        mvwchgat(win, 0, x, 1, WA_REVERSE, 0, NULL);
        EQUAL(rendition_at(win, 0, 0), A_REVERSE);
        EQUAL(rendition_at(win, 0, 1), A_REVERSE);
        EQUAL(rendition_at(win, 0, 2), A_NORMAL);
    }
}

ASSERTION(14, "a cchar_t holds a spacing character and five non-spacing ones") {
    EQUAL(getcchar(CELL(FIVE_MARKS), NULL, NULL, NULL, NULL), 7);
    CELLS(CELL(FIVE_MARKS), 1, FIVE_MARKS);
}

ASSERTION(15, "the add calls put five non-spacing characters on one base") {
    mvadd_wch(0, 0, CELL(FIVE_MARKS));
    mvadd_wchstr(1, 0, CELL(FIVE_MARKS "x"));
    mvaddwstr(2, 0, wide(FIVE_MARKS "x"));
    mvaddstr(3, 0, text("[]'`~:,x"));
    DISPLAYS(stdscr, FIVE_MARKS "|" FIVE_MARKS "x|" FIVE_MARKS "x|[]'`~:,x");
}

ASSERTION(16, "five non-spacing characters may be added one call at a time") {
    for (const char *symbol = FIVE_MARKS; *symbol; symbol++) SUCCEEDS(add_wch(CELL(((char[]){*symbol, 0}))));
    DISPLAYS(stdscr, FIVE_MARKS);
}

ASSERTION(17, "the insert calls put five non-spacing characters on one base") {
    WINDOW *win = window("ab##|ab##|ab##");
    mvwins_wch(win, 0, 1, CELL(FIVE_MARKS));
    mvwins_wstr(win, 1, 1, wide(FIVE_MARKS "x"));
    mvwinsstr(win, 2, 1, text(FIVE_MARKS "x"));
    DISPLAYS(win, "a" FIVE_MARKS "b#|a" FIVE_MARKS "xb|a" FIVE_MARKS "xb");
}

ASSERTION(18, "reading a window gives back all five non-spacing characters") {
    wchar_t characters[16];
    char bytes[32];
    WINDOW *win = window("#");
    wins_wstr(win, wide(FIVE_MARKS));
    winwstr(win, characters);
    WIDE_STRING(characters, FIVE_MARKS);
    winnstr(win, bytes, sizeof bytes - 1);
    STRING(bytes, text(FIVE_MARKS));
}

ASSERTION(19, "a sixth non-spacing character leaves the first five, and what follows, in place") {
    addwstr(wide(FIVE_MARKS "'x"));
    mvaddch(0, 1, 'x');
    HOLDS(stdscr, FIVE_MARKS "x");
}

ASSERTION(20, "a non-spacing character with nothing before it joins the character at the cursor") {
    WINDOW *win = window("ab");
    SUCCEEDS(wadd_wch(win, cells("'", WA_BOLD, 0)));
    DISPLAYS(win, "a'b");
    EQUAL(rendition_at(win, 0, 0), A_NORMAL);
}

ASSERTION(21, "a non-spacing character inserted after its base joins it, and shifts nothing") {
    WINDOW *win = window("abc");
    SUCCEEDS(mvwins_wch(win, 0, 1, cells("'", WA_BOLD, 0)));
    DISPLAYS(win, "a'bc");
    EQUAL(rendition_at(win, 0, 0), A_NORMAL);
}

ASSERTION(22, "a non-spacing character joins the character in the bottom right corner") {
    WINDOW *win = window("ab");
    mvwaddch(win, 0, 1, 'e');
    wadd_wch(win, CELL("'"));
    DISPLAYS(win, "ae'");
}
