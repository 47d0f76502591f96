/* curses(3X), the overview: data types, constants, and kinds of window. */
#include "../support/conformance.h"

/* Each value is a set of bits of its own within `mask`. */
static void check_distinct_bits(const attr_t *values, int count, attr_t mask) {
    attr_t seen = 0;
    for (int i = 0; i < count; i++) {
        CHECK(values[i]);
        EQUAL(values[i] & seen, 0);
        EQUAL(values[i] & mask, values[i]);
        seen |= values[i];
    }
}

static const chtype NARROW_ATTRIBUTES[] = {A_ALTCHARSET, A_BLINK,   A_BOLD,     A_DIM,      A_INVIS,
                                           A_PROTECT,    A_REVERSE, A_STANDOUT, A_UNDERLINE};

static const attr_t WIDE_ATTRIBUTES[] = {WA_ALTCHARSET, WA_BLINK,    WA_BOLD, WA_DIM,       WA_HORIZONTAL,
                                         WA_INVIS,      WA_LEFT,     WA_LOW,  WA_PROTECT,   WA_REVERSE,
                                         WA_RIGHT,      WA_STANDOUT, WA_TOP,  WA_UNDERLINE, WA_VERTICAL};

ASSERTION(1, "the A_ attributes are separate bits of A_ATTRIBUTES, and a cell keeps each") {
    check_distinct_bits(NARROW_ATTRIBUTES, COUNT(NARROW_ATTRIBUTES), A_ATTRIBUTES & ~A_COLOR);
    for (int i = 0; i < COUNT(NARROW_ATTRIBUTES); i++) {
        mvaddch(0, i, 'X' | NARROW_ATTRIBUTES[i]);
        EQUAL(mvinch(0, i), 'X' | NARROW_ATTRIBUTES[i]);
    }
}

ASSERTION(2, "the WA_ attributes are separate bits of WA_ATTRIBUTES, and a cell keeps each") {
    check_distinct_bits(WIDE_ATTRIBUTES, COUNT(WIDE_ATTRIBUTES), WA_ATTRIBUTES);
    for (int i = 0; i < COUNT(WIDE_ATTRIBUTES); i++) {
        mvadd_wch(0, i, cells("X", WIDE_ATTRIBUTES[i], 0));
        EQUAL(rendition_at(stdscr, 0, i), WIDE_ATTRIBUTES[i]);
    }
}

ASSERTION(3, "the masks take a chtype apart into a byte, a colour pair and attributes") {
    chtype value = 0xe9 | COLOR_PAIR(5) | A_BOLD | A_BLINK;
    EQUAL(value & A_CHARTEXT, 0xe9);
    EQUAL(value & A_COLOR, COLOR_PAIR(5));
    EQUAL(value & A_ATTRIBUTES & ~A_COLOR, A_BOLD | A_BLINK);
    EQUAL(PAIR_NUMBER(value), 5);
}

ASSERTION(4, "each of the eight colour macros gives its colour, as foreground and as background") {
    static const short ansi_order[] = {COLOR_BLACK, COLOR_RED,     COLOR_GREEN, COLOR_YELLOW,
                                       COLOR_BLUE,  COLOR_MAGENTA, COLOR_CYAN,  COLOR_WHITE};
    start_color();
    for (short i = 0; i < 8; i++) {
        init_pair(i + 1, ansi_order[i], ansi_order[(i + 2) % 8]);
        addch('x' | COLOR_PAIR(i + 1));
        refresh();
        EQUAL(shown(0, i).foreground, i);
        EQUAL(shown(0, i).background, (i + 2) % 8);
    }
}

ASSERTION(5, "bool holds TRUE and FALSE") {
    bool yes = TRUE, no = FALSE;
    EQUAL(yes, 1);
    EQUAL(no, 0);
}

ASSERTION(6, "a null cchar_t ends an array") {
    cchar_t string[] = {*CELL("a"), *CELL("b"), *CELL("c")};
    SUCCEEDS(setcchar(&string[1], L"", WA_NORMAL, 0, NULL));
    SUCCEEDS(add_wchstr(string));
    HOLDS(stdscr, "a");
}

ASSERTION(7, "stdscr is as large as the terminal") {
    GEOMETRY(stdscr, TERMINAL_HEIGHT, TERMINAL_WIDTH, 0, 0);
    EQUAL(LINES, TERMINAL_HEIGHT);
    EQUAL(COLS, TERMINAL_WIDTH);
}

ASSERTION(8, "a subwindow is placed on the screen, and a derived window within its parent") {
    WINDOW *parent = newwin(8, 8, 1, 2);
    GEOMETRY(subwin(parent, 2, 2, 3, 4), 2, 2, 3, 4);
    GEOMETRY(derwin(parent, 2, 2, 3, 4), 2, 2, 4, 6);
}

ASSERTION(9, "a pad may be larger than the screen") { GEOMETRY(newpad(500, 300), 500, 300, 0, 0); }
