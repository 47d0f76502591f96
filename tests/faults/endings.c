/* Ways for a program to end, or seem to, without calling endwin. Each waits for a key first. */
#include "scenario.h"
#include <signal.h>
#include <sys/wait.h>
#include <time.h>
#include <unistd.h>

static void wait_for_keys(void)
{
    take_terminal();
    show_keys();
}

static void call_exit(void)
{
    take_terminal();
    getch();
    exit(7);
}

static void call_abort(void)
{
    take_terminal();
    getch();
    abort();
}

static void write_to_unmapped_memory(void)
{
    char *volatile nowhere = (char *) 1;
    take_terminal();
    getch();
    *nowhere = 0;
}

static int descend(const volatile char *outer)
{
    volatile char frame[1024];
    frame[0] = *outer;
    return frame[0] ? descend(frame) + frame[0] : 0;
}

static void overflow_the_stack(void)
{
    take_terminal();
    getch();
    exit(descend("x"));
}

static void end_properly(void)
{
    take_terminal();
    getch();
    endwin();
    printf("goodbye");
}

static void end_if_in_curses(void)
{
    if (!isendwin())
        endwin();
    printf("goodbye");
}

static void draw_and_end(void)
{
    mvaddstr(3, 0, "last words");
    refresh();
    end_if_in_curses();
}

static void draw_without_end(void)
{
    refresh();
}

static void exit_through(void (*handler)(void))
{
    atexit(handler);
    call_exit();
}

static void end_in_exit_handler(void)
{
    exit_through(end_if_in_curses);
}

static void draw_and_end_in_exit_handler(void)
{
    exit_through(draw_and_end);
}

static void draw_in_exit_handler(void)
{
    exit_through(draw_without_end);
}

static void leave_at_once(int signal_number)
{
    _exit(signal_number);
}

static void handle_signals(void)
{
    signal(SIGTERM, leave_at_once);
    signal(SIGINT, SIG_IGN);
    take_terminal();
    signal(SIGSEGV, leave_at_once);
    show_keys();
}

static void fork_children(void)
{
    int child;
    take_terminal();
    getch();
    for (child = 0; child < 3; child++) {
        if (fork() == 0) {
            if (child > 0)
                raise(child == 1 ? SIGTERM : SIGABRT);
            exit(0);
        }
        wait(NULL);
    }
    mvaddstr(2, 0, "children gone");
    show_keys();
}

static long microseconds_between(struct timespec from, struct timespec to)
{
    return (to.tv_sec - from.tv_sec) * 1000000 + (to.tv_nsec - from.tv_nsec) / 1000;
}

/* Reports how many reads failed in the second after the hang-up, and the processor time that they took. */
static void count_failed_reads(int delay)
{
    struct timespec start, now, cpu_start, cpu;
    long calls = 0;
    signal(SIGHUP, SIG_IGN);
    take_terminal();
    while (getch() != ERR)
        continue;
    timeout(delay);
    clock_gettime(CLOCK_MONOTONIC, &start);
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &cpu_start);
    do {
        calls += getch() == ERR;
        clock_gettime(CLOCK_MONOTONIC, &now);
    } while (microseconds_between(start, now) < 1000000);
    clock_gettime(CLOCK_PROCESS_CPUTIME_ID, &cpu);
    fprintf(stderr, "%ld %ld", calls, microseconds_between(cpu_start, cpu));
}

static void outlive_the_terminal(void)
{
    count_failed_reads(-1);
}

static void outlive_the_terminal_without_delay(void)
{
    count_failed_reads(0);
}

int main(int argc, char **argv)
{
    static const struct scenario scenarios[] = {
        SCENARIO(wait_for_keys), SCENARIO(call_exit), SCENARIO(call_abort), SCENARIO(write_to_unmapped_memory),
        SCENARIO(overflow_the_stack), SCENARIO(end_properly), SCENARIO(handle_signals), SCENARIO(fork_children),
        SCENARIO(end_in_exit_handler), SCENARIO(draw_and_end_in_exit_handler), SCENARIO(draw_in_exit_handler),
        SCENARIO(outlive_the_terminal), SCENARIO(outlive_the_terminal_without_delay), {NULL, NULL},
    };
    return run_scenario(scenarios, argc, argv);
}
