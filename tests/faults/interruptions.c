/* Signals, jumps and threads that cut into drawing and reading. */
#include "scenario.h"
#include <errno.h>
#include <fcntl.h>
#include <pthread.h>
#include <setjmp.h>
#include <signal.h>
#include <sys/time.h>
#include <unistd.h>
#include <wchar.h>

#define FRAMES 150

static sigjmp_buf prompt;

static void do_nothing(int signal_number)
{
    (void) signal_number;
}

static void handle(int signal_number, void (*handler)(int), int flags)
{
    struct sigaction action;
    memset(&action, 0, sizeof action);
    action.sa_handler = handler;
    action.sa_flags = flags;
    sigaction(signal_number, &action, NULL);
}

static void start_ticking(long microseconds)
{
    struct itimerval timer = {{0, microseconds}, {0, microseconds}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

/* Every frame differs from the last in every cell, and the last frame changes only the first row. */
static void draw_frames(void)
{
    int frame, y, x;
    for (frame = 0; frame < FRAMES; frame++) {
        for (y = 0; y < LINES; y++)
            for (x = 0; x < COLS; x++)
                mvaddch(y, x, (chtype) ('a' + (frame + y * y + x * x) % 26) | (x % 2 ? A_BOLD : 0));
        refresh();
    }
    mvaddstr(0, 0, "DONE");
    refresh();
}

static void draw(void)
{
    initscr();
    noecho();
    draw_frames();
    getch();
    endwin();
}

static void draw_through_signals_without_blocking(void)
{
    handle(SIGALRM, do_nothing, 0);
    initscr();
    noecho();
    fcntl(STDOUT_FILENO, F_SETFL, O_NONBLOCK);
    start_ticking(500);
    draw_frames();
    start_ticking(0);
    /* Standard input shares the flag, and a read would not wait. */
    fcntl(STDOUT_FILENO, F_SETFL, 0);
    while (getch() == ERR)
        continue;
    endwin();
}

/* Copies keys to standard error until ^D, an arrow as `^`, and then shows how many resizes came between them. */
static void copy_keys(void)
{
    static char buffer[1 << 16];
    long resizes = 0;
    wint_t key = 0;
    setvbuf(stderr, buffer, _IOFBF, sizeof buffer);
    take_terminal();
    raw();
    set_escdelay(60000);
    while (key != 4) {
        int kind = get_wch(&key);
        if (kind == KEY_CODE_YES && key == KEY_RESIZE)
            resizes++;
        else
            fprintf(stderr, "%lc", kind == OK ? key : kind == KEY_CODE_YES && key == KEY_UP ? L'^' : L'!');
    }
    endwin();
    printf("resizes %ld", resizes);
}

static void report_read(void)
{
    int key;
    take_terminal();
    key = getch();
    mvprintw(2, 0, "got %s", key != ERR ? keyname(key) : errno == EINTR ? "EINTR" : "ERR");
    show_keys();
}

static void read_with_interrupting_handler(void)
{
    handle(SIGUSR1, do_nothing, 0);
    report_read();
}

static void read_with_restarting_handler(void)
{
    handle(SIGUSR1, do_nothing, SA_RESTART);
    report_read();
}

static void restart_screen(int signal_number)
{
    (void) signal_number;
    endwin();
    refresh();
}

static void restart_screen_in_handler(void)
{
    handle(SIGUSR1, restart_screen, SA_RESTART);
    handle(SIGWINCH, restart_screen, SA_RESTART);
    take_terminal();
    show_keys();
}

static void restart_screen_while_drawing(void)
{
    handle(SIGUSR1, restart_screen, SA_RESTART);
    draw();
}

static void end_and_exit(int signal_number)
{
    endwin();
    exit(signal_number);
}

static void end_in_handler_while_drawing(void)
{
    handle(SIGUSR1, end_and_exit, 0);
    take_terminal();
    for (;;)
        draw_frames();
}

static void jump_to_prompt(int signal_number)
{
    siglongjmp(prompt, signal_number);
}

static void jump_out_of_reads(void)
{
    static int jumps;
    char line[20];
    handle(SIGUSR1, jump_to_prompt, 0);
    take_terminal();
    if (sigsetjmp(prompt, 1))
        mvprintw(2, 0, "jumps %d", ++jumps);
    if (jumps == 2)
        getnstr(line, sizeof line - 1);
    if (jumps == 3 && getnstr(line, sizeof line - 1) == OK)
        mvprintw(3, 0, "line %s", line);
    show_keys();
}

static void *draw_when_signalled(void *window)
{
    sigset_t wanted;
    int signal_number, count;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGUSR1);
    sigwait(&wanted, &signal_number);
    for (count = 1; count <= 500; count++) {
        delwin(newwin(3, 3, 0, 0));
        mvwprintw(window, 0, 0, "count %d", count);
        wrefresh(window);
    }
    return NULL;
}

static void draw_in_another_thread(void)
{
    sigset_t wanted;
    pthread_t thread;
    sigemptyset(&wanted);
    sigaddset(&wanted, SIGUSR1);
    pthread_sigmask(SIG_BLOCK, &wanted, NULL);
    take_terminal();
    pthread_create(&thread, NULL, draw_when_signalled, newwin(1, 20, 5, 0));
    show_keys();
    pthread_join(thread, NULL);
}

static WINDOW *doomed;

static void delete_window(int signal_number)
{
    (void) signal_number;
    delwin(doomed);
}

static void delete_the_reading_window(void)
{
    char line[20];
    handle(SIGUSR1, delete_window, SA_RESTART);
    take_terminal();
    echo();
    doomed = newwin(1, 20, 5, 0);
    mvprintw(2, 0, "result %d", wgetnstr(doomed, line, sizeof line - 1));
    show_keys();
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(draw), SCENARIO(draw_through_signals_without_blocking), SCENARIO(copy_keys),
        SCENARIO(read_with_interrupting_handler), SCENARIO(read_with_restarting_handler),
        SCENARIO(restart_screen_in_handler), SCENARIO(restart_screen_while_drawing),
        SCENARIO(end_in_handler_while_drawing), SCENARIO(jump_out_of_reads), SCENARIO(draw_in_another_thread),
        SCENARIO(delete_the_reading_window), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
