/* Runs a program on oxcurses in place of the ncurses that it was linked with. See oxcurses-run(1). */

#include <err.h>
#include <errno.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#include "common.h"
#include "explain.h"
#include "needs.h"
#include "tree.h"

/* packaging/build says how it lets a program of ABI 5 past the preloaded library. */
#define SELECTOR "liboxcurses-select.so"

static const char usage[] = "Usage: oxcurses-run [--replace] [--] PROGRAM [ARGUMENT...]\n"
                            "       oxcurses-run --explain [PROGRAM] | --help | --version\n"
                            "Runs PROGRAM, and the programs that it starts, on oxcurses in place of ncurses 5 or 6.\n"
                            "\n"
                            "  --replace          load no ncurses at all, and use oxcurses's tput, tic and so on\n"
                            "  --explain          report what oxcurses makes of this terminal and locale\n"
                            "  --explain PROGRAM  report what PROGRAM needs, and how to run it\n";

static void prepend(const char *variable, const char *item, const char *old)
{
    if (strchr(item, ':'))
        errx(OWN_FAILURE, "%s cannot hold a path with a colon: %s", variable, item);
    if (setenv(variable, old && *old ? format("%s:%s", item, old) : item, 1) != 0)
        err(OWN_FAILURE, "%s", variable);
}

static void search_first(const char *folder)
{
    prepend("LD_LIBRARY_PATH", folder, getenv("LD_LIBRARY_PATH"));
}

static void load_first(const char *folder, const char *library)
{
    /* LD_PRELOAD is split at spaces too, and the search path is not. */
    bool has_space = strchr(folder, ' ');
    if (has_space)
        search_first(folder);
    prepend("LD_PRELOAD", has_space ? library : format("%s/%s", folder, library), getenv("LD_PRELOAD"));
}

static void preload(void)
{
    const char *libdir = libdir_for_loader();
    load_first(libdir, LIBRARY);
    if (access(format("%s/abi5/" SELECTOR, own_libdir()), R_OK) == 0) {
        search_first(format("%s/abi5", libdir));
        load_first(format("%s/abi5", libdir), SELECTOR);
    }
}

/* Takes out what an outer oxcurses-run has put in. */
static void stop_preloading(void)
{
    const char *old = getenv("LD_PRELOAD"), *kept = NULL;
    for (char *rest = format("%s", old ? old : ""), *item; (item = strsep(&rest, ": "));)
        if (*item && strcmp(basename(item), LIBRARY) != 0 && strcmp(basename(item), SELECTOR) != 0)
            kept = kept ? format("%s:%s", kept, item) : item;
    if (kept ? setenv("LD_PRELOAD", kept, 1) : unsetenv("LD_PRELOAD"))
        err(OWN_FAILURE, "LD_PRELOAD");
}

static void replace(void)
{
    stop_preloading();
    search_first(format("%s/compat", libdir_for_loader()));
    prepend("PATH", folder_of(own_path()), program_path());
}

/* Preloading needs ncurses 6 to be there. And calls of ABI 5 that name no version get past the preloaded library
 * only if the program itself finds our library of that ABI on the library path. */
static bool defeats_preloading(const char *name)
{
    struct binary program;
    if (!read_binary(locate(name), &program))
        return false;
    struct needs needs = find_needs(&program);
    bool finds_ours = needs.abi[ABI_5].is_direct && !program.rpath;
    return needs.lacks_ncurses_6 || (needs.abi[ABI_5].lacks_versions && !finds_ours);
}

/* Steps over the next word if it is this one. */
static bool take(char ***words, const char *word)
{
    bool is_next = **words && strcmp(**words, word) == 0;
    *words += is_next;
    return is_next;
}

static int explain(char **words)
{
    take(&words, "--");
    int status = *words ? explain_program(*words) : explain_terminal();
    return fflush(stdout) == 0 ? status : OWN_FAILURE;
}

int main(int argc, char **argv)
{
    char **words = argv + (argc > 0);
    bool replaces = take(&words, "--replace");
    if (take(&words, "--explain"))
        return explain(words);
    if (take(&words, "--help") || take(&words, "-h"))
        return fputs(usage, stdout) < 0;
    if (take(&words, "--version"))
        return puts("oxcurses-run " VERSION) < 0;
    if (!take(&words, "--") && *words && **words == '-')
        errx(BAD_USAGE, "unknown option %s; try --help", *words);
    if (!*words) {
        fputs(usage, stderr);
        return BAD_USAGE;
    }
    if (replaces || defeats_preloading(*words))
        replace();
    else
        preload();
    execvp(*words, words);
    err(errno == ENOENT ? NOT_FOUND : CANNOT_RUN, "%s", *words);
}
