/* curs_beep(3X): beep and flash. */
#include "../support/conformance.h"

static void start_on(const char *name) {
    use_test_terminal(name);
    initscr();
    refresh();
    sent();
}

ASSERTION(1, "beep rings the bell") {
    SUCCEEDS(beep());
    SENDS("\a");
}

ASSERTION(2, "flash flashes the screen") {
    SUCCEEDS(flash());
    SENDS("\033[?5h\033[?5l");
}

STARTUP_ASSERTION(3, "beep flashes where there is no bell") {
    start_on("flash-only");
    SUCCEEDS(beep());
    STRING(sent(), "<flash>");
}

STARTUP_ASSERTION(4, "flash rings where there is no flash") {
    start_on("bell-only");
    SUCCEEDS(flash());
    STRING(sent(), "\a");
}

STARTUP_ASSERTION(5, "with neither, nothing is sent") {
    start_on("basic");
    beep();
    flash();
    STRING(sent(), "");
}
