/* Runs each assertion in a child process, so that a crash or a hang costs only that one, and prints the score.
 *
 * Arguments name pages ("addch") or assertions ("addch.3") to run; -v lists passes too. The working
 * directory holds the locales and terminfo entries that the Makefile builds.
 */
#include "conformance.h"

#include <locale.h>
#include <signal.h>
#include <stdarg.h>
#include <sys/ioctl.h>
#include <sys/mman.h>
#include <sys/resource.h>
#include <sys/wait.h>

enum { MAX_ASSERTIONS = 1024, REASON_SIZE = 1024, NAME_SIZE = 64, TIME_LIMIT_SECONDS = 30 };

static const struct {
    int flag;
    const char *name;
} LOCALES[] = {{UTF8, "C.UTF-8"}, {ASCII, "C"}, {LATIN1, "C.ISO-8859-1"}, {EUCJP, "C.EUC-JP"}};

static struct assertion assertions[MAX_ASSERTIONS];
static int assertion_count;
static char scratch[NAME_SIZE];

/* Shared with the child. `finished` tells a pass from a library that calls exit(0). */
static struct outcome {
    bool finished;
    char reason[REASON_SIZE];
} *outcome;

void enrol(struct assertion assertion) {
    if (assertion_count == MAX_ASSERTIONS) abort();
    assertions[assertion_count++] = assertion;
}

void fail(int line, const char *format, ...) {
    va_list arguments;
    int length = line ? snprintf(outcome->reason, REASON_SIZE, "line %d: ", line) : 0;
    va_start(arguments, format);
    vsnprintf(outcome->reason + length, REASON_SIZE - length, format, arguments);
    va_end(arguments);
    _exit(EXIT_FAILURE);
}

const char *scratch_path(void) { return scratch; }

/* Leaves nothing of the caller's environment, signal settings or terminal. */
static void isolate(const char *locale) {
    sigset_t none;
    sigemptyset(&none);
    sigprocmask(SIG_SETMASK, &none, NULL);
    for (int number = 1; number <= SIGSYS; number++)
        if (number != SIGKILL && number != SIGSTOP) signal(number, SIG_DFL);
    setrlimit(RLIMIT_CORE, &(struct rlimit){0, 0});

    clearenv();
    setenv("TERM", "xterm-256color", 1);
    setenv("LOCPATH", "./locales", 1);
    if (!setlocale(LC_CTYPE, locale)) fail(0, "the locale is missing");

    setsid();
    open_terminal(TERMINAL_HEIGHT, TERMINAL_WIDTH);
    int tty = fileno(terminal_stream());
    ioctl(tty, TIOCSCTTY, 0);
    for (int fd = STDIN_FILENO; fd <= STDERR_FILENO; fd++) dup2(tty, fd);
}

static void interrupt_wait(int number) { (void)number; }

/* Returns whether the assertion holds in the locale; if not, `outcome` says why. */
static bool holds_in(const struct assertion *assertion, const char *locale) {
    memset(outcome, 0, sizeof *outcome);
    pid_t child = fork();
    if (child < 0) {
        perror("fork");
        exit(EXIT_FAILURE);
    }
    if (child == 0) {
        isolate(locale);
        if (!assertion->calls_initscr && !initscr()) fail(0, "initscr returns NULL");
        assertion->body();
        outcome->finished = true;
        exit(EXIT_SUCCESS);
    }

    int status = 0;
    alarm(TIME_LIMIT_SECONDS);
    if (waitpid(child, &status, 0) < 0) {
        kill(child, SIGKILL);
        waitpid(child, NULL, 0);
        snprintf(outcome->reason, REASON_SIZE, "no result after %d seconds", TIME_LIMIT_SECONDS);
    } else if (WIFSIGNALED(status)) {
        snprintf(outcome->reason, REASON_SIZE, "%s", strsignal(WTERMSIG(status)));
    } else if (!outcome->reason[0] && (status != 0 || !outcome->finished)) {
        snprintf(outcome->reason, REASON_SIZE, "exit status %d", WEXITSTATUS(status));
    }
    alarm(0);
    unlink(scratch);
    return !outcome->reason[0];
}

/* Reports with dprintf, so that each child finds stdout unused. */
static bool run(const struct assertion *assertion, const char *name, bool verbose) {
    for (int i = 0; i < COUNT(LOCALES); i++) {
        if (!(assertion->locales & LOCALES[i].flag) || holds_in(assertion, LOCALES[i].name)) continue;
        for (char *byte = outcome->reason; *byte; byte++)
            if ((unsigned char)*byte < ' ') *byte = '?';
        dprintf(STDOUT_FILENO, "FAIL %s %s\n     %s, %s\n", name, assertion->statement, LOCALES[i].name,
                outcome->reason);
        return false;
    }
    if (verbose) dprintf(STDOUT_FILENO, "pass %s %s\n", name, assertion->statement);
    return true;
}

static bool is_selected(const char *name, char **selection) {
    if (!*selection) return true;
    for (; *selection; selection++) {
        size_t length = strlen(*selection);
        if (strncmp(name, *selection, length) == 0 && (name[length] == 0 || name[length] == '.')) return true;
    }
    return false;
}

int main(int argc, char **argv) {
    bool verbose = argc > 1 && strcmp(argv[1], "-v") == 0;
    int passed = 0, total = 0;
    outcome = mmap(NULL, sizeof *outcome, PROT_READ | PROT_WRITE, MAP_SHARED | MAP_ANONYMOUS, -1, 0);
    if (outcome == MAP_FAILED) return EXIT_FAILURE;
    sigaction(SIGALRM, &(struct sigaction){.sa_handler = interrupt_wait}, NULL);
    snprintf(scratch, sizeof scratch, "scratch-%d", (int)getpid());

    for (int i = 0; i < assertion_count; i++) {
        char name[NAME_SIZE];
        const char *page = basename(assertions[i].file);
        snprintf(name, sizeof name, "%.*s.%d", (int)strcspn(page, "."), page, assertions[i].number);
        if (!is_selected(name, argv + 1 + verbose)) continue;
        total++;
        passed += run(&assertions[i], name, verbose);
    }
    dprintf(STDOUT_FILENO, "%d of %d assertions pass\n", passed, total);
    return total > 0 && passed == total ? EXIT_SUCCESS : EXIT_FAILURE;
}
