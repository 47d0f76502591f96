/* What the scenarios of this folder share. Each exits with 0 if all that it checks holds. */
#include "../faults/scenario.h"
#include <panel.h>
#include <pthread.h>
#include <pty.h>
#include <signal.h>
#include <sys/time.h>
#include <sys/wait.h>
#include <unistd.h>

#define CHECK(condition) ((condition) ? (void) 0 : fail(#condition, __LINE__))

static inline void fail(const char *condition, int line)
{
    dprintf(STDERR_FILENO, "\r\nline %d: %s\r\n", line, condition);
    _exit(1);
}

static inline void handle(int number, void (*handler)(int), int flags)
{
    struct sigaction action = {.sa_handler = handler, .sa_flags = flags};
    sigaction(number, &action, NULL);
}

/* Raises SIGALRM at this interval, or no more. */
static inline void tick_every(long microseconds)
{
    struct itimerval timer = {{0, microseconds}, {0, microseconds}};
    setitimer(ITIMER_REAL, &timer, NULL);
}

static inline void block(int number)
{
    sigset_t set;
    sigemptyset(&set);
    sigaddset(&set, number);
    pthread_sigmask(SIG_BLOCK, &set, NULL);
}

/* Changes most cells of a window, by several kinds of call. */
static inline void scribble(WINDOW *window, int frame)
{
    /* Only a second mark takes the table of clusters, so runs differ in that. */
    const char *cluster = getpid() % 2 ? "e\u0301" : "e\u0301\u0302";
    scrollok(window, TRUE);
    wscrl(window, frame % 5 - 2);
    scrollok(window, FALSE);
    for (int y = 0; y < getmaxy(window); y += 2) {
        for (int x = 0; x < getmaxx(window); x++)
            mvwaddch(window, y, x, (chtype) ('a' + (frame + y * y + x * x) % 26) | (x % 3 ? 0 : A_BOLD));
        mvwprintw(window, y + 1, frame % 7, "frame %d %s \u8a9e row %d", frame, cluster, y);
        wclrtoeol(window);
    }
    if (frame % 4 == 0)
        box(window, 0, 0);
}

/* Draws what the tests expect to find at the end, with no clear, and waits for `q`. */
static inline void show_last_picture(void)
{
    erase();
    for (int y = 0; y < LINES; y++)
        mvprintw(y, y, "row %d", y);
    refresh();
    while (getch() != 'q')
        continue;
    endwin();
}

/* Makes current a screen on a pty that nobody reads. */
static inline SCREEN *open_unread_screen(int *master)
{
    struct winsize size = {50, 200, 0, 0};
    int slave;
    CHECK(openpty(master, &slave, NULL, NULL, &size) == 0);
    return newterm(NULL, fdopen(slave, "w"), fdopen(dup(slave), "r"));
}
