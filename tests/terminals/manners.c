/* `manners NAME`: one thing that programs do to a terminal. Each then draws `done` and reads keys until a `q`. */
#include <curses.h>
#include <locale.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>
#include <term.h>
#include <termios.h>
#include <unistd.h>

static void pop_up(void) {
    WINDOW *win = newwin(1, 20, 2, 0);
    init_pair(1, COLOR_WHITE, COLOR_BLUE);
    wbkgd(win, COLOR_PAIR(1)), waddstr(win, "still here"), wrefresh(win);
    while (wgetch(win) != 'x') doupdate();
}

static void draw_while_growing(void) {
    struct winsize size = {30, 100, 0, 0};
    addstr("just drawn"), ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
    while (getch() != KEY_RESIZE) continue;
}

static void extra_pair(void) {
    use_default_colors();
    printw("%d ", init_pair((short)(COLOR_PAIRS + 1), COLOR_GREEN, -1));
    printw("%d ", init_pair((short)(COLOR_PAIRS + 2 * COLORS + 1), COLOR_GREEN, -1));
    addch('g' | COLOR_PAIR(COLOR_PAIRS + 1));
}

static void add_bytes(const char *text) {
    while (*text) addch((unsigned char)*text++);
}

static void high_bytes(void) {
    mvaddstr(0, 0, "caf\303\251|");
    mvaddstr(1, 0, "............"), move(1, 0), add_bytes("\346\227\245|");
    for (int x = 0; x < 3; x++) mvaddch(2, x, (unsigned char)"\303\251|"[x]);
    mvaddstr(3, 0, "caf\351|\233|\302\233|caf\351");
    move(4, 0), add_bytes("\346\227"), mvaddch(5, 0, ACS_HLINE);
}

static void slow_frames(void) {
    for (int frame = 0; frame < 4; frame++, refresh())
        for (int y = 0; y < LINES - 1; y++) mvprintw(y, 0, "frame %d: %0*d", frame, 30 + y, 1234567 * frame + y);
    _exit(0);
}

static void clear_each_frame(void) {
    for (int frame = 0; frame < 3; frame++) {
        printf("\033[3;3Hjunk\033[20;70Hjunk"), fflush(stdout);
        clear(), printw("frame %d", frame), refresh();
    }
}

static void shell_escape(void) {
    endwin();
    while (getchar() != '\n') continue;
    refresh();
}

static void own_colors(void) {
    printf("\033]4;1;rgb:11/22/33\a"), fflush(stdout);
    init_color(20, 1000, 0, 0), init_color(21, 0, 1000, 0), shell_escape();
}

static void own_motion(void) {
    mousemask(ALL_MOUSE_EVENTS | REPORT_MOUSE_POSITION, NULL), refresh();
    printf("\033[?1003h"), fflush(stdout);
    while (getch() != 'x') continue;
    shell_escape();
}

static void own_keys(void) {
    const char *known = tigetstr("kLFT5");
    printw("%d ", known && known != (char *)-1);
    printw("%s", keyname(getch()));
}

static void nothing(void) {}

int main(int argc, char **argv) {
    static const struct {
        const char *name;
        void (*run)(void);
    } habits[] = {
        {"pop_up", pop_up},           {"extra_pair", extra_pair},             {"high_bytes", high_bytes},
        {"slow_frames", slow_frames}, {"clear_each_frame", clear_each_frame}, {"own_colors", own_colors},
        {"own_motion", own_motion},   {"own_keys", own_keys},                 {"nothing", nothing},
        {"draw_while_growing", draw_while_growing},
    };
    const char *name = argv[argc - 1];
    if (!strcmp(name, "slow_frames") && !freopen("/dev/null", "r", stdin)) return 2;
    if (strcmp(name, "high_bytes")) setlocale(LC_ALL, "");
    initscr(), noecho(), keypad(stdscr, TRUE), start_color(), refresh();
    for (size_t i = 0; i < sizeof habits / sizeof *habits; i++)
        if (!strcmp(name, habits[i].name)) habits[i].run();
    mvaddstr(6, 0, "done");
    while (getch() != 'q') continue;
    return endwin();
}
