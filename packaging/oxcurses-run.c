/* Runs a program on oxcurses in place of the ncurses that it was linked with. See oxcurses-run(1). */

#define _GNU_SOURCE
#include <dlfcn.h>
#include <err.h>
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifndef LIBDIR_FROM_BINDIR
#define LIBDIR_FROM_BINDIR "../lib"
#endif
#ifndef VERSION
#define VERSION "unknown"
#endif
#define LIBRARY "libcurses.so.1"

/* The last three are those of env(1). */
enum { BAD_USAGE = 2, OWN_FAILURE = 125, CANNOT_RUN = 126, NOT_FOUND = 127 };

static const char usage[] = "Usage: oxcurses-run [--] PROGRAM [ARGUMENT...]\n"
                            "       oxcurses-run --explain | --help | --version\n"
                            "Runs PROGRAM, and the programs that it starts, on oxcurses in place of ncurses.\n"
                            "\n"
                            "  --explain  report what oxcurses makes of this terminal and locale\n";

static char *join(const char *first, const char *separator, const char *second)
{
    char *joined;
    if (asprintf(&joined, "%s%s%s", first, separator, second) < 0)
        err(OWN_FAILURE, NULL);
    return joined;
}

/* The library is found from this executable, so an installed tree can be moved. */
static char *find_library(void)
{
    char *self = realpath("/proc/self/exe", NULL);
    if (!self)
        err(OWN_FAILURE, "/proc/self/exe");
    *strrchr(self, '/') = '\0';
    char *expected = join(self, "/", LIBDIR_FROM_BINDIR "/" LIBRARY);
    char *library = realpath(expected, NULL);
    if (!library)
        err(OWN_FAILURE, "%s", expected);
    free(expected);
    free(self);
    return library;
}

static void prepend(const char *variable, const char *item)
{
    const char *old = getenv(variable);
    char *list = old && *old ? join(item, ":", old) : join(item, "", "");
    if (setenv(variable, list, 1) != 0)
        err(OWN_FAILURE, "%s", variable);
    free(list);
}

static void preload(char *library)
{
    if (strchr(library, ':'))
        errx(OWN_FAILURE, "the loader cannot preload from a path with a colon: %s", library);
    if (!strchr(library, ' ')) {
        prepend("LD_PRELOAD", library);
        return;
    }
    /* LD_PRELOAD is split at spaces too, and the search path is not. */
    *strrchr(library, '/') = '\0';
    prepend("LD_LIBRARY_PATH", library);
    prepend("LD_PRELOAD", LIBRARY);
}

static int explain(const char *library)
{
    void *handle = dlopen(library, RTLD_NOW);
    int (*report)(FILE *) = handle ? (int (*)(FILE *))dlsym(handle, "oxcurses_explain") : NULL;
    if (!report) {
        warnx("%s", dlerror());
        return OWN_FAILURE;
    }
    setlocale(LC_CTYPE, "");
    printf("%-11s%s, version %s\n", "Library:", library, VERSION);
    return report(stdout) == 0 && fflush(stdout) == 0 ? EXIT_SUCCESS : OWN_FAILURE;
}

static int run_option(const char *option)
{
    if (strcmp(option, "--explain") == 0)
        return explain(find_library());
    if (strcmp(option, "--help") == 0 || strcmp(option, "-h") == 0)
        fputs(usage, stdout);
    else if (strcmp(option, "--version") == 0)
        puts("oxcurses-run " VERSION);
    else
        errx(BAD_USAGE, "unknown option %s; try --help", option);
    return EXIT_SUCCESS;
}

int main(int argc, char **argv)
{
    char **command = argv + (argc > 0);
    if (*command && strcmp(*command, "--") == 0)
        command++;
    else if (*command && **command == '-')
        return run_option(*command);
    if (!*command) {
        fputs(usage, stderr);
        return BAD_USAGE;
    }
    preload(find_library());
    execvp(*command, command);
    err(errno == ENOENT ? NOT_FOUND : CANNOT_RUN, "%s", *command);
}
