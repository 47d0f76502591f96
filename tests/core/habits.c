/* `habits NAME`: something that old programs do, which the standard is silent on. */
#include <curses.h>
#include <fcntl.h>
#include <string.h>
#include <termios.h>

static void change_modes(tcflag_t output_flags, cc_t minimum) {
    struct termios modes;
    tcgetattr(0, &modes);
    modes.c_oflag |= output_flags, modes.c_cc[VMIN] = minimum, modes.c_cc[VTIME] = 0;
    tcsetattr(0, TCSANOW, &modes);
}

int main(int argc, char **argv) {
    const char *name = argv[argc - 1];
    initscr(), noecho(), start_color(), refresh();
    if (!strcmp(name, "non-blocking")) {
        int flags = fcntl(0, F_GETFL);
        fcntl(0, F_SETFL, flags | O_NONBLOCK);
        printw("read %d", getch());
        fcntl(0, F_SETFL, flags);
    } else if (!strcmp(name, "no-minimum")) {
        change_modes(0, 0);
        printw("read %d", getch());
        change_modes(0, 1);
    } else if (!strcmp(name, "own-returns")) {
        change_modes(ONLCR, 1);
        for (int y = 1; y < 5; y++) mvaddch(y, 10 + y, 'x');
    } else {
        init_pair(1, COLOR_RED, COLOR_BLUE);
        attron(COLOR_PAIR(1)), addstr("red");
        attrset(A_BOLD), addstr("bold"), clearok(stdscr, TRUE);
    }
    mvaddstr(6, 0, "done");
    getch();
    return endwin();
}
