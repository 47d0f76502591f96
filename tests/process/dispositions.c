/* What other libraries in the process find when they look at signals, and what they do to them. */
#include "common.h"
#include <errno.h>

static void list_caught_signals(void)
{
    struct sigaction action;
    take_terminal();
    endwin();
    for (int number = 1; number < NSIG; number++)
        if (sigaction(number, NULL, &action) == 0 && action.sa_handler != SIG_DFL && action.sa_handler != SIG_IGN)
            printf("%s ", sigabbrev_np(number));
}

static struct sigaction previous;

static void pass_on(int number)
{
    if (previous.sa_handler != SIG_DFL) {
        previous.sa_handler(number);
    } else {
        signal(number, SIG_DFL);
        raise(number);
    }
}

static void chain_to_the_handler_found(void)
{
    const char *name = getenv("SIGNAL");
    struct sigaction own = {.sa_handler = pass_on};
    take_terminal();
    sigaction(name ? atoi(name) : SIGWINCH, &own, &previous);
    show_keys();
}

static void inherit_an_ignored_resize(void)
{
    signal(SIGWINCH, SIG_IGN);
    take_terminal();
    show_keys();
}

static void lose_the_resize_handler_to(void (*disposition)(int))
{
    take_terminal();
    endwin();
    signal(SIGWINCH, disposition);
    refresh();
    show_keys();
}

static void have_resize_reset(void)
{
    lose_the_resize_handler_to(SIG_DFL);
}

static void have_resize_ignored(void)
{
    lose_the_resize_handler_to(SIG_IGN);
}

static void do_nothing(int number)
{
    (void) number;
}

static void read_with_both_kinds_of_handler(void)
{
    handle(SIGUSR1, do_nothing, SA_RESTART);
    handle(SIGUSR2, do_nothing, 0);
    take_terminal();
    int key = getch();
    mvprintw(2, 0, "got %s", key != ERR ? keyname(key) : errno == EINTR ? "EINTR" : "ERR");
    show_keys();
}

static void resize_screen(int number)
{
    (void) number;
    resizeterm(20, 60);
}

static void resize_in_a_restarting_handler(void)
{
    handle(SIGUSR1, resize_screen, SA_RESTART);
    take_terminal();
    show_keys();
}

static void wait_outside_curses(void)
{
    take_terminal();
    for (;;)
        pause();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(list_caught_signals), SCENARIO(chain_to_the_handler_found), SCENARIO(inherit_an_ignored_resize),
        SCENARIO(have_resize_reset), SCENARIO(have_resize_ignored), SCENARIO(read_with_both_kinds_of_handler),
        SCENARIO(resize_in_a_restarting_handler), SCENARIO(wait_outside_curses), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
