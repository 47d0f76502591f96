/* Tries each function in a process of its own, on a pty, and reports those that crash, hang or fail to fail.
 * With `numbers` it lists instead the calls that fail when one number is varied.
 * Usage: PROGRAM before|during|after|numbers [FUNCTION] */

#include "bad_values.h"

#include <err.h>
#include <fcntl.h>
#include <locale.h>
#include <poll.h>
#include <pty.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <sys/prctl.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { RANDOM_CALLS = 40, CPU_SECONDS = 5, WALL_SECONDS = 60, ADDRESS_SPACE = 512 << 20 };
enum { PASSED = 40, WRONG_RESULT };

/* The standard output that the process started with. */
static int report;

/* Plays the user: discards all output, and types one short line after another. */
static void play_user(int master)
{
    char output[1 << 16];
    struct pollfd terminal = {master, POLLIN | POLLOUT, 0};

    prctl(PR_SET_PDEATHSIG, SIGKILL);
    fcntl(master, F_SETFL, O_NONBLOCK);
    while (poll(&terminal, 1, -1) > 0 && !(terminal.revents & POLLHUP)) {
        if (terminal.revents & POLLIN && read(master, output, sizeof output) < 0)
            continue;
        /* A full input queue can still poll as writable. */
        if (terminal.revents & POLLOUT && write(master, "a\na\na\na\na\na\na\na\n", 16) < 0)
            usleep(1000);
    }
    _exit(0);
}

/* Puts standard input and output on a new pty. */
static void move_to_pty(void)
{
    struct winsize size = {24, 80, 0, 0};
    int master, slave;

    report = dup(STDOUT_FILENO);
    if (openpty(&master, &slave, NULL, NULL, &size) != 0)
        err(1, "openpty");
    if (fork() == 0) {
        close(slave);
        play_user(master);
    }
    dup2(slave, STDIN_FILENO);
    dup2(slave, STDOUT_FILENO);
}

static void enter_state(const char *state)
{
    SCREEN *screen = NULL;

    if (strcmp(state, "before") != 0) {
        slk_init(1);
        if (!(screen = newterm(NULL, stdout, stdin)))
            errx(1, "newterm failed");
        start_color();
        mousemask(ALL_MOUSE_EVENTS, NULL);
    }
    make_objects(screen);
    if (strcmp(state, "after") == 0) {
        endwin();
        delscreen(screen);
    }
}

static void call(const struct function *function)
{
    reset_buffers();
    if (!function->call())
        _exit(WRONG_RESULT);
}

/* Each choice for one parameter at a time, then for all at once, then random mixtures. */
static void try_choices(const struct function *function)
{
    int count = function->parameters;

    for (int varied = 0; varied <= count; varied++)
        for (int choice = 0; choice < (count ? CHOICES : 2); choice++) {
            for (int i = 0; i < count; i++)
                choices[i] = i == varied || varied == count ? choice : 0;
            call(function);
        }
    for (int round = 0; count > 1 && round < RANDOM_CALLS; round++) {
        for (int i = 0; i < count; i++)
            choices[i] = rand() % 3 ? rand() % CHOICES : 0;
        call(function);
    }
}

static void try_everything(const struct function *function)
{
    try_choices(function);
    /* A value that was wrongly accepted often shows only when it is drawn. */
    wrefresh(stdscr);
}

static int run_alone(void (*trial)(const struct function *), const struct function *function)
{
    int status;
    pid_t child = fork();

    if (child == 0) {
        setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});
        setrlimit(RLIMIT_CPU, &(struct rlimit){CPU_SECONDS, CPU_SECONDS + 1});
        setrlimit(RLIMIT_AS, &(struct rlimit){ADDRESS_SPACE, ADDRESS_SPACE});
        alarm(WALL_SECONDS);
        trial(function);
        _exit(PASSED);
    }
    if (child < 0 || waitpid(child, &status, 0) != child)
        err(1, "%s", function->name);
    return status;
}

static bool has_passed(int status)
{
    return WIFEXITED(status) && WEXITSTATUS(status) == PASSED;
}

static void describe(const struct function *function, int status)
{
    const char *exit_reason = WEXITSTATUS(status) == WRONG_RESULT ? "does not return its failure value" : "exits";

    dprintf(report, "%s: %s, with choices", function->name,
            WIFSIGNALED(status) ? strsignal(WTERMSIG(status)) : exit_reason);
    for (int i = 0; i < function->parameters; i++)
        dprintf(report, " %d", choices[i]);
    dprintf(report, "\n");
}

static bool is_number(const struct function *function, int index)
{
    return function->numbers >> index & 1;
}

static void try_once(const struct function *function)
{
    reset_buffers();
    function->call();
    if (refusal)
        _exit(-refusal);
}

/* A refusal says nothing of a number unless the call would succeed with another. Some need a pad, or a request. */
static bool choose_a_sound_call(const struct function *function)
{
    for (int zeros = 0; zeros < 2; zeros++)
        for (int choice = 0; choice < CHOICES; choice++)
            for (int varied = 0; varied < function->parameters; varied++) {
                for (int i = 0; i < function->parameters; i++)
                    choices[i] = i == varied ? choice : zeros && is_number(function, i);
                if (has_passed(run_alone(try_once, function)))
                    return true;
            }
    return false;
}

/* Each call has a process of its own, so that none depends on another, and ncurses may crash in some. */
static void list_refusals(const struct function *function)
{
    if (!function->numbers || !choose_a_sound_call(function))
        return;
    for (int i = 0; i < function->parameters; i++) {
        int sound = choices[i];
        for (int choice = 0; is_number(function, i) && choice < CHOICES; choice++) {
            choices[i] = choice;
            int status = run_alone(try_once, function);
            if (WIFEXITED(status) && !has_passed(status))
                dprintf(report, "%s#%d %d = %d\n", function->name, i, some_number(i), -WEXITSTATUS(status));
        }
        choices[i] = sound;
    }
}

/* The arguments after `only` are what the functions that take a va_list get. */
static void survey(bool numbers, const char *only, ...)
{
    va_list arguments;
    int passed = 0;

    va_start(arguments, only);
    no_arguments = &arguments;
    for (const struct function *function = functions; function->name; function++) {
        if (only && strcmp(only, function->name) != 0)
            continue;
        if (numbers) {
            list_refusals(function);
            continue;
        }
        int status = run_alone(try_everything, function);
        if (has_passed(status))
            passed++;
        else
            describe(function, status);
    }
    no_arguments = NULL;
    va_end(arguments);
    if (!numbers)
        dprintf(report, "%d functions passed\n", passed);
}

int main(int argc, char **argv)
{
    if (argc < 2)
        errx(2, "which state?");
    setlocale(LC_ALL, "");
    /* Shared, so that the choices of a child that dies can be reported. */
    choices = mmap(NULL, MAX_PARAMETERS * sizeof *choices, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    move_to_pty();
    enter_state(argv[1]);
    survey(strcmp(argv[1], "numbers") == 0, argv[2], 0L, 0L, 0L);
    return 0;
}
