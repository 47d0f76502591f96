/* Threads and forks. */
#include "common.h"
#include <malloc.h>
#include <semaphore.h>
#include <setjmp.h>
#include <stdatomic.h>
#include <sys/syscall.h>
#include <wchar.h>

#define WRITERS 3

static int rounds(int usual)
{
    const char *fewer = getenv("ROUNDS");
    return fewer ? atoi(fewer) : usual;
}

static void run_together(void *(*work)(void *), void **arguments, int count)
{
    pthread_t threads[WRITERS];
    for (int i = 0; i < count; i++)
        pthread_create(&threads[i], NULL, work, arguments[i]);
    for (int i = 0; i < count; i++)
        pthread_join(threads[i], NULL);
}

/* Writes ever-new clusters through a subwindow, and reads each back from a copy. */
static void *write_clusters(void *windows)
{
    WINDOW *inner = ((WINDOW **) windows)[0], *copy = ((WINDOW **) windows)[1];
    for (int i = 0, count = rounds(60000); i < count; i++) {
        wchar_t text[] = {L'a' + i % 26, 0x300 + i / 26 % 48, 0x300 + i / 1248 % 48, 0}, found[8] = {0};
        wcolor_set(inner, (short) (i % 8), NULL);
        mvwaddwstr(inner, i % 4, i % 19, text);
        copywin(inner, copy, i % 4, i % 19, 0, 0, 0, 0, FALSE);
        mvwinnwstr(copy, 0, 0, found, 7);
        CHECK(wcscmp(text, found) == 0);
        if (i % 50 == 0)
            CHECK(wresize(wgetparent(inner), 6 + i % 3, 22 + i % 7) == OK);
    }
    return NULL;
}

static void write_to_own_windows(void)
{
    WINDOW *windows[WRITERS][2];
    initscr();
    start_color();
    for (int i = 0; i < WRITERS; i++) {
        windows[i][0] = subpad(newpad(6, 22), 4, 20, 1, 1);
        windows[i][1] = newpad(1, 1);
    }
    run_together(write_clusters, (void *[]){windows[0], windows[1], windows[2]}, WRITERS);
    CHECK(mallinfo2().uordblks + mallinfo2().hblkhd < 6 << 20);
    endwin();
}

static void *make_windows(void *letter)
{
    for (int i = 0; i < 20000; i++) {
        WINDOW *window = newwin(2, 2, 0, 0), *inner = derwin(window, 1, 1, 1, 1), *copy;
        waddch(inner, *(char *) letter);
        CHECK((copy = dupwin(window)) != NULL && delwin(inner) == OK && delwin(window) == OK);
        CHECK(mvwinch(copy, 1, 1) == (chtype) * (char *) letter && delwin(copy) == OK);
    }
    return NULL;
}

static void make_own_windows(void)
{
    initscr();
    run_together(make_windows, (void *[]){"a", "b", "c"}, WRITERS);
    endwin();
}

static void *draw_frames(void *window)
{
    for (int frame = 0, count = rounds(200); frame < count; frame++) {
        scribble(window, frame);
        wrefresh(window);
    }
    return NULL;
}

static void draw_on_own_screens(void)
{
    void *windows[2];
    for (int i = 0; i < 2; i++) {
        FILE *nowhere = fopen("/dev/null", "r+");
        CHECK(newterm(NULL, nowhere, nowhere) != NULL);
        windows[i] = stdscr;
    }
    run_together(draw_frames, windows, 2);
}

static void draw_on_one_screen(void)
{
    take_terminal();
    run_together(draw_frames, (void *[]){newwin(12, 0, 0, 0), newwin(12, 0, 12, 0)}, 2);
    show_last_picture();
}

static atomic_int flooder;

static void *flood(void *window)
{
    flooder = (int) syscall(SYS_gettid);
    for (int frame = 0;; frame++) {
        scribble(window, frame);
        wrefresh(window);
    }
    return NULL;
}

static int is_in_write(int thread)
{
    char path[64];
    long number = -1;
    snprintf(path, sizeof path, "/proc/self/task/%d/syscall", thread);
    FILE *file = fopen(path, "r");
    if (file && fscanf(file, "%ld", &number) != 1)
        number = -1;
    if (file)
        fclose(file);
    return number == SYS_write;
}

/* Returns once the thread has been found in a write several times running. */
static pthread_t start_flooding(void *(*work)(void *), WINDOW *window)
{
    pthread_t thread;
    pthread_create(&thread, NULL, work, window);
    for (int seen = 0; seen < 5; usleep(10000))
        seen = flooder && is_in_write(flooder) ? seen + 1 : 0;
    return thread;
}

static SCREEN *block_a_second_screen(void)
{
    int master;
    take_terminal();
    SCREEN *first = set_term(NULL);
    open_unread_screen(&master);
    start_flooding(flood, stdscr);
    return first;
}

/* The exit must not wait for the blocked screen either. */
static void draw_beside_a_blocked_screen(void)
{
    set_term(block_a_second_screen());
    show_last_picture();
}

static void draw_in_a_child_beside_a_blocked_screen(void)
{
    int status;
    SCREEN *first = block_a_second_screen();
    if (fork() == 0) {
        set_term(first);
        show_last_picture();
        exit(0);
    }
    wait(&status);
    _exit(status != 0);
}

/* Some of these forks come while the other thread is composing a frame. */
static void draw_in_children_of_a_drawing_process(void)
{
    pthread_t thread;
    FILE *nowhere = fopen("/dev/null", "r+");
    newterm(NULL, nowhere, nowhere);
    WINDOW *own = newwin(1, 9, 0, 0);
    pthread_create(&thread, NULL, flood, stdscr);
    for (int child = 0, status; child < 100; child++) {
        if (fork() == 0)
            _exit(waddstr(own, "child") != OK || wrefresh(own) != OK || endwin() != OK);
        CHECK(wait(&status) > 0 && status == 0);
    }
    _exit(0);
}

/* The test leaves the terminal unread until this file exists. */
static void let_the_test_read(void)
{
    FILE *sign = fopen(getenv("SIGN"), "w");
    CHECK(sign && fclose(sign) == 0);
}

static void cancel_a_refresh(void)
{
    take_terminal();
    pthread_t thread = start_flooding(flood, stdscr);
    pthread_cancel(thread);
    pthread_join(thread, NULL);
    let_the_test_read();
    show_last_picture();
}

static sigjmp_buf escape;
static sem_t has_escaped;

static void jump(int number)
{
    siglongjmp(escape, number);
}

static void *flood_until_a_jump(void *window)
{
    if (!sigsetjmp(escape, 1))
        flood(window);
    sem_post(&has_escaped);
    for (;;)
        pause();
    return NULL;
}

/* The thread that jumped lives on, and never calls curses again. */
static void jump_out_of_a_refresh_in_another_thread(void)
{
    sem_init(&has_escaped, 0, 0);
    handle(SIGUSR1, jump, 0);
    take_terminal();
    pthread_kill(start_flooding(flood_until_a_jump, stdscr), SIGUSR1);
    sem_wait(&has_escaped);
    let_the_test_read();
    show_last_picture();
}

static void *read_for_ever(void *window)
{
    for (;;)
        wgetch(window);
    return NULL;
}

static void cancel_reads(void)
{
    take_terminal();
    for (int delay = -1; delay < 2; delay++) {
        pthread_t thread;
        WINDOW *window = newwin(1, 1, 0, 0);
        wtimeout(window, delay * 60000);
        pthread_create(&thread, NULL, read_for_ever, window);
        usleep(20000);
        pthread_cancel(thread);
        pthread_join(thread, NULL);
    }
    show_last_picture();
}

static void *report_keys(void *unused)
{
    show_keys();
    return unused;
}

/* The kernel gives SIGWINCH to the main thread, which is not the one that reads. */
static void read_in_another_thread(void)
{
    take_terminal();
    run_together(report_keys, (void *[]){NULL}, 1);
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(write_to_own_windows), SCENARIO(make_own_windows), SCENARIO(draw_on_own_screens),
        SCENARIO(draw_on_one_screen),
        SCENARIO(draw_beside_a_blocked_screen), SCENARIO(draw_in_a_child_beside_a_blocked_screen),
        SCENARIO(draw_in_children_of_a_drawing_process), SCENARIO(cancel_a_refresh), SCENARIO(cancel_reads),
        SCENARIO(jump_out_of_a_refresh_in_another_thread), SCENARIO(read_in_another_thread), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
