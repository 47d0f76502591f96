/* curs_slk(3X): soft labels. */
#include "../support/conformance.h"

enum { HEIGHT = 6, LABEL_ROW = HEIGHT - 1 };

static void start_with_labels(int format) {
    resize_terminal(HEIGHT, 80);
    SUCCEEDS(slk_init(format));
    initscr();
}

/* Fills each label with its number, and shows them. */
static void show_numbers(void) {
    for (int label = 1; label <= 8; label++) SUCCEEDS(slk_set(label, memset(lasting(9), '0' + label, 8), 0));
    SUCCEEDS(slk_refresh());
}

/* How a label that is set now looks. */
static struct shown_cell new_label(void) {
    static char name[] = "a";
    name[0]++;
    slk_set(1, name, 0);
    slk_refresh();
    return shown(LABEL_ROW, 0);
}

STARTUP_ASSERTION(1, "format 0 takes the bottom line for eight labels, grouped 3-2-3") {
    start_with_labels(0);
    EQUAL(LINES, HEIGHT - 1);
    show_numbers();
    SHOWS_ROW(LABEL_ROW, "11111111 22222222 33333333     44444444 55555555     66666666 77777777 88888888");
}

STARTUP_ASSERTION(2, "format 1 groups them 4-4") {
    start_with_labels(1);
    show_numbers();
    SHOWS_ROW(LABEL_ROW, "11111111 22222222 33333333 44444444          55555555 66666666 77777777 88888888");
}

STARTUP_ASSERTION(3, "a label is justified left, centre or right, and cut to eight columns") {
    start_with_labels(1);
    slk_set(1, "ab", 0);
    slk_set(2, "cd", 1);
    slk_set(3, "ef", 2);
    slk_set(4, "0123456789", 0);
    slk_refresh();
    SHOWS_ROW(LABEL_ROW, "ab          cd          ef 01234567");
}

STARTUP_ASSERTION(4, "slk_label gives the text without its padding, and a null text blanks the label") {
    start_with_labels(0);
    slk_set(2, "help", 2);
    STRING(slk_label(2), "help");
    SUCCEEDS(slk_set(2, NULL, 0));
    STRING(slk_label(2), "");
    CHECK(!slk_label(9));
}

STARTUP_ASSERTION(5, "slk_wset takes wide text, and cuts it between characters") {
    start_with_labels(0);
    SUCCEEDS(slk_wset(1, wide("a[](){}[]"), 0));
    slk_refresh();
    SHOWS_ROW(LABEL_ROW, "a[](){}");
    STRING(slk_label(1), text("a[](){}"));
}

STARTUP_ASSERTION(6, "slk_noutrefresh waits for doupdate") {
    start_with_labels(0);
    slk_set(1, "one", 0);
    SUCCEEDS(slk_noutrefresh());
    SHOWS_ROW(LABEL_ROW, "");
    doupdate();
    SHOWS_ROW(LABEL_ROW, "one");
}

STARTUP_ASSERTION(7, "slk_clear hides the labels at once, and slk_restore brings them back") {
    start_with_labels(0);
    slk_set(1, "one", 0);
    slk_refresh();
    SUCCEEDS(slk_clear());
    SHOWS_ROW(LABEL_ROW, "");
    SUCCEEDS(slk_restore());
    SHOWS_ROW(LABEL_ROW, "one");
}

STARTUP_ASSERTION(8, "labels are in standout, until slk_attrset, slk_attron and slk_attroff change that") {
    start_with_labels(0);
    EQUAL(new_label().attributes, A_REVERSE);
    SUCCEEDS(slk_attrset(A_BOLD));
    SUCCEEDS(slk_attron(A_UNDERLINE));
    EQUAL(new_label().attributes, A_BOLD | A_UNDERLINE);
    SUCCEEDS(slk_attroff(A_BOLD));
    EQUAL(new_label().attributes, A_UNDERLINE);
}

STARTUP_ASSERTION(9, "slk_attr_set, slk_attr_on, slk_attr_off and slk_color change attributes and colour") {
    start_with_labels(0);
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLUE);
    init_pair(2, COLOR_GREEN, COLOR_BLUE);
    SUCCEEDS(slk_attr_set(WA_BOLD | WA_BLINK, 1, NULL));
    SUCCEEDS((slk_attr_on)(WA_UNDERLINE, NULL));
    SUCCEEDS((slk_attr_off)(WA_BLINK, NULL));
    EQUAL(new_label().attributes, A_BOLD | A_UNDERLINE);
    EQUAL(new_label().foreground, COLOR_RED);
    SUCCEEDS(slk_color(2));
    EQUAL(new_label().foreground, COLOR_GREEN);
}

STARTUP_ASSERTION(10, "a terminal's own labels are used, cost no line, and are sent again after slk_touch") {
    use_test_terminal("labelled");
    start_with_labels(0);
    EQUAL(LINES, HEIGHT);
    slk_set(3, "three", 0);
    slk_refresh();
    SENDS("<label 3=three");
    SUCCEEDS(slk_touch());
    slk_refresh();
    SENDS("<label 3=three");
}

STARTUP_ASSERTION(11, "a bad format, label number or justification is refused") {
    FAILS(slk_init(-1));
    start_with_labels(0);
    FAILS(slk_set(0, "x", 0));
    FAILS(slk_set(9, "x", 0));
    FAILS(slk_set(1, "x", 3));
    FAILS(slk_wset(9, L"x", 0));
}

ASSERTION(12, "without slk_init the calls fail") {
    FAILS(slk_set(1, "x", 0));
    FAILS(slk_refresh());
    FAILS(slk_clear());
    FAILS(slk_touch());
}
