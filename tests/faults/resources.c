/* Memory and object lifetimes. These draw on /dev/null and print their findings. */
#include "scenario.h"
#include <malloc.h>
#include <sys/resource.h>

static SCREEN *open_screen(void)
{
    static FILE *nowhere;
    if (!nowhere)
        nowhere = fopen("/dev/null", "r+");
    return newterm(NULL, nowhere, nowhere);
}

static size_t heap_in_use(void)
{
    struct mallinfo2 heap = mallinfo2();
    return heap.uordblks + heap.hblkhd;
}

/* Prints the peak of the heap over the first half of the rounds, and over the second. */
static void measure(void (*round)(long), long rounds)
{
    size_t peaks[2] = {0, 0};
    long number;
    for (number = 0; number < rounds; number++) {
        size_t *peak = &peaks[number >= rounds / 2];
        round(number);
        if (number % 100 == 0 && heap_in_use() > *peak)
            *peak = heap_in_use();
    }
    printf("%zu %zu", peaks[0], peaks[1]);
}

static void draw_new_cluster(long number)
{
    wchar_t cluster[6] = {L'a'};
    int mark;
    move(number % 2, 0);
    for (mark = 1; mark <= 4; mark++, number /= 64)
        cluster[mark] = 0x300 + (wchar_t) (number % 64);
    addwstr(cluster);
    refresh();
}

static void draw_new_clusters(void)
{
    open_screen();
    resizeterm(2, 4);
    measure(draw_new_cluster, 1000000);
}

static void use_one_screen(long number)
{
    SCREEN *screen = open_screen();
    WINDOW *window = newwin(2, 2, 0, 0);
    if (!screen || !derwin(window, 1, 1, 0, 0))
        exit(1);
    start_color();
    init_pair(1, (short) (number % 8), COLOR_BLUE);
    define_key("\033z", 600);
    ungetch('a');
    wgetch(window);
    endwin();
    delscreen(screen);
}

static void use_many_screens(void)
{
    setenv("LINES", "4", 1);
    setenv("COLUMNS", "10", 1);
    measure(use_one_screen, 10000);
}

static const char *outcome(int succeeded)
{
    return succeeded ? "ok" : "refused";
}

static void exhaust_memory(void)
{
    const struct rlimit cap = {512 << 20, 512 << 20};
    WINDOW *pad, *last = NULL;
    open_screen();
    setrlimit(RLIMIT_AS, &cap);
    printf("%s ", outcome(newpad(32767, 32767) != NULL));
    printf("%s ", outcome(newwin(32767, 32767, 0, 0) != NULL));
    printf("%s ", outcome(wresize(newpad(1, 1), 32767, 32767) == OK));
    printf("%s ", outcome(resizeterm(32767, 32767) == OK));
    while ((pad = newpad(4000, 2000)) != NULL)
        last = pad;
    printf("%s ", outcome(dupwin(last) != NULL));
    printf("%s ", outcome(wresize(last, 8000, 4000) == OK));
    printf("%s", outcome(delwin(last) == OK && mvaddstr(0, 0, "alive") == OK && refresh() == OK));
}

static void delete_out_of_turn(void)
{
    SCREEN *screen = open_screen();
    WINDOW *parent = newwin(5, 5, 0, 0), *child = derwin(parent, 2, 2, 1, 1), *orphan = newwin(1, 1, 0, 0);
    printf("%s ", outcome(delwin(parent) == OK));
    printf("%s ", outcome(delwin(child) == OK));
    printf("%s ", outcome(delwin(child) == OK));
    printf("%s ", outcome(delwin(parent) == OK));
    printf("%s ", outcome(delwin(parent) == OK));
    printf("%s ", outcome(waddch(parent, 'a') == OK || wrefresh(parent) == OK || wgetch(parent) != ERR));
    endwin();
    delscreen(screen);
    delscreen(screen);
    printf("%s", outcome(delwin(orphan) == OK));
}

/* This overruns a buffer in ncurses 6.4. */
static void write_below_the_scrolling_region(void)
{
    WINDOW *window;
    open_screen();
    window = newwin(4, 10, 0, 0);
    wsetscrreg(window, 0, 1);
    mvwaddwstr(window, 3, 8, L"abcdefghijklmnopq");
    printf("%d %s", getcury(window), outcome(wrefresh(window) == OK));
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(draw_new_clusters), SCENARIO(use_many_screens), SCENARIO(exhaust_memory),
        SCENARIO(delete_out_of_turn), SCENARIO(write_below_the_scrolling_region), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
