/* curs_color(3X): colours and colour pairs. */
#include "../support/conformance.h"

static void start_on(const char *name) {
    setenv("TERM", name, 1);
    initscr();
    start_color();
}

ASSERTION(1, "start_color sets COLORS and COLOR_PAIRS from the entry") {
    CHECK(has_colors());
    SUCCEEDS(start_color());
    EQUAL(COLORS, 256);
    CHECK(COLOR_PAIRS >= 32767);
}

STARTUP_ASSERTION(2, "a terminal without colours says so, and refuses pairs") {
    start_on("vt100");
    CHECK(!has_colors());
    CHECK(!can_change_color());
    EQUAL(COLORS, 0);
    FAILS(init_pair(1, COLOR_RED, COLOR_BLUE));
}

ASSERTION(3, "pairs and colours can't be defined or read before start_color") {
    short part;
    FAILS(init_pair(1, COLOR_RED, COLOR_BLUE));
    FAILS(init_color(1, 0, 0, 0));
    FAILS(color_content(1, &part, &part, &part));
}

ASSERTION(4, "pair_content reports what init_pair defined, and white on black for pair 0") {
    short foreground, background;
    start_color();
    SUCCEEDS(init_pair(7, COLOR_RED, 200));
    SUCCEEDS(pair_content(7, &foreground, &background));
    CHECK(foreground == COLOR_RED && background == 200);
    SUCCEEDS(pair_content(0, &foreground, &background));
    CHECK(foreground == COLOR_WHITE && background == COLOR_BLACK);
}

STARTUP_ASSERTION(5, "pair 0, and pairs and colours beyond the terminal's, are refused") {
    short part;
    start_on("xterm");
    CHECK(COLORS == 8 && COLOR_PAIRS == 64);
    SUCCEEDS(init_pair(63, 7, 7));
    FAILS(init_pair(0, 1, 2));
    FAILS(init_pair(64, 1, 2));
    FAILS(init_pair(1, 8, 2));
    FAILS(init_pair(1, 1, -2));
    FAILS(pair_content(64, &part, &part));
    FAILS(color_content(8, &part, &part, &part));
}

ASSERTION(6, "redefining a pair changes the characters already on the screen") {
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLUE);
    addch('x' | COLOR_PAIR(1));
    refresh();
    init_pair(1, 100, 200);
    refresh();
    EQUAL(shown(0, 0).foreground, 100);
    EQUAL(shown(0, 0).background, 200);
}

ASSERTION(7, "a pair above 255 is shown through attr_set") {
    start_color();
    init_pair(1000, COLOR_GREEN, COLOR_RED);
    attr_set(WA_NORMAL, 1000, NULL);
    echochar('x');
    EQUAL(shown(0, 0).foreground, COLOR_GREEN);
}

ASSERTION(8, "init_color redefines a colour on the terminal, and color_content reports it") {
    short red, green, blue;
    start_color();
    CHECK(can_change_color());
    SUCCEEDS(init_color(20, 1000, 0, 200));
    SUCCEEDS(color_content(20, &red, &green, &blue));
    CHECK(red == 1000 && green == 0 && blue == 200);
    refresh();
    SENDS("\033]4;20;rgb:FF/00/33");
}

ASSERTION(9, "the basic colours start with their own components") {
    short red, green, blue;
    start_color();
    color_content(COLOR_BLACK, &red, &green, &blue);
    CHECK(!red && !green && !blue);
    color_content(COLOR_MAGENTA, &red, &green, &blue);
    CHECK(red && !green && blue);
}

ASSERTION(10, "init_color refuses components outside 0 to 1000, and unknown colours") {
    start_color();
    FAILS(init_color(1, 1001, 0, 0));
    FAILS(init_color(1, 0, -1, 0));
    FAILS(init_color(COLORS, 0, 0, 0));
}

STARTUP_ASSERTION(11, "init_color fails on a terminal whose colours are fixed") {
    start_on("xterm");
    CHECK(!can_change_color());
    FAILS(init_color(1, 0, 0, 0));
}

ASSERTION(12, "COLOR_PAIR and PAIR_NUMBER are inverses, as functions and as macros") {
    for (int pair = 0; pair < 256; pair++) {
        EQUAL((COLOR_PAIR)(pair), COLOR_PAIR(pair));
        EQUAL((PAIR_NUMBER)(COLOR_PAIR(pair) | A_BOLD | 'x'), pair);
    }
}
