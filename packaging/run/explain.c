#include "explain.h"

#include <ctype.h>
#include <dlfcn.h>
#include <elf.h>
#include <err.h>
#include <errno.h>
#include <locale.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

#include "common.h"
#include "needs.h"
#include "tree.h"

/* As many scripts as the kernel follows to reach a program. */
#define MOST_SCRIPTS 4

static const struct known_machine {
    struct machine machine;
    const char *name, *triple;
} known_machines[] = {
    {{64, EM_X86_64}, "x86-64", NULL},
    {{32, EM_386}, "i386", "i686-linux-gnu"},
    {{64, EM_AARCH64}, "aarch64", "aarch64-linux-gnu"},
    {{32, EM_ARM}, "arm", NULL},
    {{64, EM_RISCV}, "riscv64", NULL},
};

static bool is_anything_missing;

/* One line of a report. Names come from the file, so no byte of them may be a control character. */
static void say(const char *label, const char *text)
{
    printf("%-11s", label);
    for (const unsigned char *byte = (const unsigned char *)text; *byte; byte++) {
        bool is_c1 = byte[0] == 0xc2 && byte[1] >= 0x80 && byte[1] < 0xa0;
        bool is_stray = *byte >= 0x80 && *byte < 0xa0 && (byte == (const unsigned char *)text || byte[-1] < 0x80);
        if (is_c1)
            printf("\\u%04x", *++byte);
        else
            printf(iscntrl(*byte) || is_stray ? "\\x%02x" : "%c", *byte);
    }
    putchar('\n');
}

static void say_missing(const char *what)
{
    say("Missing:", what);
    is_anything_missing = true;
}

/* The text as one word for the shell. */
static const char *quoted(const char *text)
{
    const char *word = "";
    bool is_plain = true;
    for (const char *each = text; *each; each++) {
        is_plain &= isalnum((unsigned char)*each) || strchr("/._+-", *each);
        word = *each == '\'' ? format("%s'\\''", word) : format("%s%c", word, *each);
    }
    return is_plain ? text : format("'%s'", word);
}

static struct known_machine describe(struct machine machine)
{
    for (size_t i = 0; i < sizeof known_machines / sizeof *known_machines; i++)
        if (is_same_machine(known_machines[i].machine, machine))
            return known_machines[i];
    return (struct known_machine){machine, format("ELF machine %d", machine.number), NULL};
}

/* The program on a script's first line, or NULL. */
static const char *interpreter_of(const char *path)
{
    char line[256], first[sizeof line], second[sizeof line];
    FILE *file = fopen(path, "r");
    if (!file)
        return NULL;
    int words = fgets(line, sizeof line, file) ? sscanf(line, "#!%255s %255s", first, second) : 0;
    fclose(file);
    if (words < 1)
        return NULL;
    bool is_env = words == 2 && strcmp(basename(first), "env") == 0 && second[0] != '-';
    return is_env ? locate(format("%s", second)) : format("%s", first);
}

/* Reads the binary that runs when this path is executed, and reports the scripts on the way. */
static void follow(const char *path, struct binary *binary, struct stat *status)
{
    for (int scripts = 0;; scripts++) {
        if (stat(path, status) != 0 || access(path, R_OK) != 0)
            err(errno == ENOENT ? NOT_FOUND : CANNOT_RUN, "%s", path);
        if (read_binary(path, binary))
            break;
        const char *interpreter = S_ISREG(status->st_mode) && scripts < MOST_SCRIPTS ? interpreter_of(path) : NULL;
        if (!interpreter)
            errx(CANNOT_RUN, "%s: neither a script nor a whole ELF program", path);
        say("Script:", format("%s; ask about the programs that it starts too", path));
        path = interpreter;
    }
    say("Program:", path);
}

static void report_abi(const struct needs *needs, enum abi abi, const char *libdir)
{
    int number = abi == ABI_5 ? 5 : 6;
    say("Needs:", format("ncurses ABI %d, %s symbol versions: %s", number,
                         needs->abi[abi].lacks_versions ? "without" : "with", needs->abi[abi].libraries));
    if (!libdir)
        return;
    char *library = format("%s/%s", libdir, abi == ABI_5 ? LIBRARY_5 : LIBRARY);
    if (access(library, R_OK) == 0)
        say("Library:", library);
    else
        say_missing(format("%s; install oxcurses again, with nothing in WITHOUT", library));
}

static void report_missing_build(struct known_machine machine)
{
    const char *prefix = quoted(folder_of(folder_of(own_path())));
    say_missing(format("a %d-bit oxcurses for %s%s", machine.machine.bits, machine.name,
                       machine.triple ? format("; in its source, run: ci/cross %s %s", machine.triple, prefix) : ""));
}

int explain_program(const char *name)
{
    struct binary program;
    struct stat status;
    const char *path = locate(name);
    follow(path, &program, &status);
    struct known_machine machine = describe(program.machine);
    say("Machine:", format("%s, %d-bit", machine.name, program.machine.bits));
    if (!program.needed_count) {
        say("Problem:", "it is statically linked, so its libraries cannot be replaced");
        return SOMETHING_MISSING;
    }

    struct needs needs = find_needs(&program);
    const char *libdir = libdir_for(program.machine);
    for (enum abi abi = 0; abi < ABI_COUNT; abi++)
        if (needs.abi[abi].libraries)
            report_abi(&needs, abi, libdir);
    if (!needs.abi[ABI_5].libraries && !needs.abi[ABI_6].libraries)
        say("Needs:", "no curses library, unless it loads one later");
    if (!libdir)
        report_missing_build(machine);
    if (program.loader && access(program.loader, X_OK) != 0)
        say_missing(format("%s, the loader that comes with the C library for %s", program.loader, machine.name));
    if (needs.missing)
        say_missing(format("%s, which oxcurses does not provide", needs.missing));
    if (status.st_mode & (S_ISUID | S_ISGID))
        say("Problem:", "it is set-user-ID or set-group-ID, so the loader ignores oxcurses-run when that changes an ID");
    if (is_anything_missing)
        return SOMETHING_MISSING;
    if (program.loader) {
        const char *word = strcmp(path, format("./%s", name)) == 0 || *name == '-' ? path : name;
        say("Command:", format("%s %s", quoted(own_path()), quoted(word)));
    }
    return EXIT_SUCCESS;
}

int explain_terminal(void)
{
    const char *library = format("%s/" LIBRARY, own_libdir());
    void *handle = dlopen(library, RTLD_NOW);
    int (*report)(FILE *) = handle ? (int (*)(FILE *))dlsym(handle, "oxcurses_explain") : NULL;
    if (!report) {
        warnx("%s", dlerror());
        return OWN_FAILURE;
    }
    say("Library:", format("%s, version " VERSION, library));
    setlocale(LC_CTYPE, "");
    return report(stdout) == 0 ? EXIT_SUCCESS : OWN_FAILURE;
}
