/* Pictures that today's terminals get wrong from an entry alone. Each step waits for a key. */
#include "scenario.h"
#include <termios.h>

static void start(void)
{
    initscr();
    noecho();
    keypad(stdscr, TRUE);
}

static void draw_box(void)
{
    start();
    box(stdscr, 0, 0);
    show_keys();
}

static void draw_large_then_small_frame(void)
{
    int cell;
    start();
    getch();
    for (cell = 0; cell < (LINES - 1) * COLS; cell++)
        addch((chtype) ('a' + cell * cell % 26));
    getch();
    mvaddch(0, 0, '!');
    show_keys();
}

static void insert_and_add_heart(void)
{
    cchar_t inserted, added;
    chtype next;
    start();
    mvaddstr(0, 0, "x");
    mvins_wstr(0, 0, L"\x2764\xfe0f");
    mvaddwstr(1, 0, L"\x2764\xfe0fx");
    mvin_wch(0, 0, &inserted);
    mvin_wch(1, 0, &added);
    mvprintw(2, 0, "%d %d ", getcchar(&inserted, NULL, NULL, NULL, NULL), getcchar(&added, NULL, NULL, NULL, NULL));
    next = mvinch(0, 1);
    mvaddch(3, 0, next);
    getch();
    endwin();
}

/* Shows under each cluster the column in which curses put the text after it. */
static void draw_disputed_clusters(void)
{
    static const wchar_t *const clusters[] = {L"\x2764\xfe0f", L"\x1f469\x200d\x1f4bb", L"\x1fae8"};
    int row;
    start();
    for (row = 0; row < 3; row++) {
        int column;
        mvaddwstr(row, 0, clusters[row]);
        column = getcurx(stdscr);
        printw("<%d>", column);
    }
    getch();
    endwin();
}

static void redefine_color(void)
{
    int result;
    start();
    start_color();
    result = init_color(20, 1000, 0, 0);
    init_pair(1, 20, COLOR_BLUE);
    mvprintw(1, 0, "%d %d", can_change_color(), result);
    mvaddch(0, 0, 'x' | COLOR_PAIR(1));
    getch();
    init_color(20, 0, 1000, 0);
    refresh();
    getch();
    endwin();
}

static void show_size(void)
{
    start();
    do
        mvprintw(0, 0, "%d x %d.", LINES, COLS);
    while (getch() != 'q');
    endwin();
}

static void break_sequences(void)
{
    start();
    mvaddwstr(0, 0, L"\x1f469\x200d\x1f4bb");
    mvaddwstr(1, 0, L"\x1f1e9\x1f1ea");
    getch();
    mvaddstr(0, 0, "ab");
    mvaddstr(1, 1, "c");
    show_keys();
}

static void redraw_after_foreign_output(void)
{
    start();
    mvaddstr(1, 1, "text");
    refresh();
    printf("\033[5;5H\033[7mjunk");
    fflush(stdout);
    redrawwin(stdscr);
    show_keys();
}

static void draw_with_own_modes(void)
{
    struct termios modes;
    int row;
    start();
    tcgetattr(1, &modes);
    modes.c_oflag |= ONLCR;
    tcsetattr(1, TCSANOW, &modes);
    for (row = 0; row < 3; row++)
        mvaddch(row, row + 4, 'x');
    show_keys();
}

static void scroll_the_corner_up(void)
{
    int cell;
    start();
    for (cell = 0; cell < LINES * COLS - 1; cell++)
        addch((chtype) ('a' + (cell / COLS + cell % COLS) % 26));
    insch('#');
    getch();
    scrollok(stdscr, TRUE);
    scroll(stdscr);
    show_keys();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(draw_box), SCENARIO(draw_large_then_small_frame), SCENARIO(insert_and_add_heart),
        SCENARIO(draw_disputed_clusters), SCENARIO(redefine_color), SCENARIO(show_size), SCENARIO(break_sequences),
        SCENARIO(redraw_after_foreign_output), SCENARIO(draw_with_own_modes), SCENARIO(scroll_the_corner_up),
        {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
