/* The program's own handlers, which call curses or jump out of it at any instant. */
#include "common.h"
#include <form.h>
#include <malloc.h>
#include <menu.h>
#include <setjmp.h>
#include <sys/ioctl.h>
#include <term.h>

static volatile sig_atomic_t ticks;
static sigjmp_buf top;

static void jump(int number)
{
    ticks++;
    siglongjmp(top, number);
}

static __attribute__((noinline)) void finish_from_deeper_down(void)
{
    volatile char room[8000] = {0};
    show_last_picture();
    CHECK(room[0] == 0);
}

/* Jumps out of whatever is under way, with a signal blocked as it would be inside a handler. */
static void jump_out_of_drawing(void)
{
    static volatile int frame;
    static volatile size_t heap;
    take_terminal();
    block(SIGCHLD);
    handle(SIGALRM, jump, 0);
    for (; frame < 20; frame++, refresh())
        scribble(stdscr, frame);
    if (!sigsetjmp(top, 1))
        tick_every(300);
    for (; ticks < 400; frame++) {
        scribble(stdscr, frame);
        refresh();
        if (ticks >= 100 && !heap) {
            tick_every(0);
            heap = mallinfo2().uordblks;
            tick_every(300);
        }
    }
    tick_every(0);
    CHECK(!heap || mallinfo2().uordblks < heap + (1 << 20));
    /* A jump out of a drawing call may leave its cells unmarked. */
    touchwin(stdscr);
    finish_from_deeper_down();
}

static void restart_screen(int number)
{
    (void) number;
    /* Without a limit, unmasked handlers could pile up behind a slow terminal for ever. */
    if (++ticks < 150) {
        endwin();
        refresh();
    }
}

static void resize_and_restart_screen(int number)
{
    struct winsize size = {10 + ticks * 7 % 30, 30 + ticks * 13 % 90, 0, 0};
    if (ticks < 149)
        ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
    restart_screen(number);
}

static void weather_a_storm(void (*handler)(int), int flags)
{
    struct winsize size = {24, 80, 0, 0};
    take_terminal();
    WINDOW *inner = derwin(stdscr, 8, 0, 2, 0);
    handle(SIGALRM, handler, flags);
    tick_every(200 + getpid() % 600);
    for (int frame = 0; ticks < 150; frame++) {
        scribble(stdscr, frame);
        scribble(inner, frame);
        refresh();
    }
    tick_every(0);
    ioctl(STDOUT_FILENO, TIOCSWINSZ, &size);
    refresh();
    show_last_picture();
}

static void masked_storm(void)
{
    weather_a_storm(restart_screen, SA_RESTART);
}

static void unmasked_storm(void)
{
    weather_a_storm(restart_screen, SA_NODEFER);
}

static void masked_storm_of_resizes(void)
{
    weather_a_storm(resize_and_restart_screen, 0);
}

static void unmasked_storm_of_resizes(void)
{
    weather_a_storm(resize_and_restart_screen, SA_NODEFER | SA_RESTART);
}

static WINDOW *clock_window;

static void show_clock(int number)
{
    (void) number;
    mvwprintw(clock_window, 0, 0, "%d", ++ticks);
    wrefresh(clock_window);
}

/* Frames without marks, which after the first few are composed with signals let through. */
static void draw_under_a_clock(void)
{
    take_terminal();
    clock_window = newwin(1, 9, 0, 70);
    handle(SIGALRM, show_clock, SA_RESTART);
    for (int frame = 0; ticks < 200; frame++) {
        for (int y = 1; y < LINES; y++)
            mvprintw(y, frame % 9, "%*d ", y, frame * y);
        refresh();
        if (frame == 20)
            tick_every(300);
    }
    tick_every(0);
    show_last_picture();
}

static PANEL *panel;
static ITEM *item;
static FIELD *field;

static void ask_questions(void)
{
    short foreground, background;
    CHECK(panel_window(panel) == clock_window && panel_hidden(panel) == FALSE);
    CHECK(strcmp(item_name(item), "name") == 0 && field_opts(field) != 0);
    CHECK(tigetnum("colors") == 256 && tigetstr("cup") != NULL && tgetnum("Co") == 256);
    CHECK(pair_content(1, &foreground, &background) == OK && foreground == COLOR_RED);
    CHECK(has_colors() && !isendwin() && getmaxx(stdscr) == COLS && strcmp(keyname(KEY_UP), "KEY_UP") == 0);
}

static void ask_in_handler(int number)
{
    (void) number;
    ask_questions();
    ticks++;
}

static void ask_from_a_timer(void)
{
    take_terminal();
    start_color();
    init_pair(1, COLOR_RED, COLOR_BLUE);
    panel = new_panel(clock_window = newwin(1, 9, 0, 0));
    item = new_item("name", "");
    field = new_field(1, 9, 0, 0, 0, 0);
    handle(SIGALRM, ask_in_handler, SA_RESTART);
    tick_every(150);
    while (ticks < 1000) {
        WINDOW *window = newwin(1, 1, 1, 1);
        ask_questions();
        del_panel(new_panel(window));
        delwin(window);
        free_item(new_item("other", ""));
        free_field(new_field(1, 1, 0, 0, 0, 0));
    }
    tick_every(0);
    endwin();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(jump_out_of_drawing), SCENARIO(masked_storm), SCENARIO(unmasked_storm),
        SCENARIO(masked_storm_of_resizes), SCENARIO(unmasked_storm_of_resizes), SCENARIO(draw_under_a_clock),
        SCENARIO(ask_from_a_timer), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
