#include "needs.h"

#include <fnmatch.h>
#include <glob.h>
#include <search.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "common.h"
#include "tree.h"

struct walk {
    struct needs needs;
    const char *system_folders;
    void *seen; /* a tree of library names */
};

/* The ABI of a library that oxcurses stands in for, or ABI_COUNT. */
static enum abi abi_of(const char *library)
{
    static const char *const parts[] = {"tinfo", "ncurses", "ncursesw", "panel", "panelw", "menu", "menuw", "form", "formw"};
    for (size_t i = 0; i < sizeof parts / sizeof *parts; i++)
        if (fnmatch(format("lib%s.so.[56]", parts[i]), library, 0) == 0)
            return library[strlen(library) - 1] == '5' ? ABI_5 : ABI_6;
    return strcmp(library, LIBRARY) == 0 ? ABI_6 : ABI_COUNT;
}

/* The folders that the loader's cache is made from, then those that are built into loaders. */
static const char *system_folders(void)
{
    const char *folders = "";
    glob_t files;
    char line[4096];
    glob("/etc/ld.so.conf", GLOB_NOCHECK, NULL, &files);
    glob("/etc/ld.so.conf.d/*.conf", GLOB_APPEND, NULL, &files);
    for (size_t i = 0; i < files.gl_pathc; i++) {
        FILE *file = fopen(files.gl_pathv[i], "r");
        if (!file)
            continue;
        while (fgets(line, sizeof line, file))
            if (line[0] == '/')
                folders = format("%s%.*s:", folders, (int)strcspn(line, " \t\n#"), line);
        fclose(file);
    }
    globfree(&files);
    return format("%s/lib64:/usr/lib64:/lib32:/usr/lib32:/lib:/usr/lib", folders);
}

/* A file's own list of folders, with $ORIGIN filled in. */
static const char *own_folders(const char *list, const char *path)
{
    const char *real = realpath(path, NULL), *folders = "";
    const char *origin = folder_of(real ? real : path);
    for (char *rest = format("%s", list ? list : ""), *folder; (folder = strsep(&rest, ":"));) {
        size_t token = strncmp(folder, "$ORIGIN", 7) == 0 ? 7 : strncmp(folder, "${ORIGIN}", 9) == 0 ? 9 : 0;
        folders = format("%s%s%s:", folders, token ? origin : "", folder + token);
    }
    return folders;
}

static char *find_library(const char *name, const char *folders, struct machine machine)
{
    if (strchr(name, '/'))
        return is_built_for(name, machine) ? format("%s", name) : NULL;
    for (char *rest = format("%s", folders), *folder; (folder = strsep(&rest, ":"));) {
        char *path = format("%s/%s", folder, name);
        if (*folder && is_built_for(path, machine))
            return path;
    }
    return NULL;
}

static void append(char **list, const char *item)
{
    *list = *list ? format("%s, %s", *list, item) : format("%s", item);
}

static int compare(const void *first, const void *second)
{
    return strcmp(first, second);
}

static bool is_new(struct walk *walk, const char *name)
{
    return *(const char **)allocated(tsearch(name, &walk->seen, compare)) == name;
}

/* `inherited` holds the DT_RPATH folders of the files that led here, and is NULL for the program. */
static void visit(struct walk *walk, const struct binary *file, const char *inherited)
{
    const char *variable = getenv("LD_LIBRARY_PATH");
    const char *rpath = format("%s%s", own_folders(file->rpath, file->path), inherited ? inherited : "");
    const char *folders = format("%s:%s:%s%s", file->runpath ? "" : rpath, variable ? variable : "",
                                 own_folders(file->runpath, file->path), walk->system_folders);
    /* As in the loader, all of a file's libraries are found before any of theirs. */
    struct binary *libraries = allocated(calloc(file->needed_count + 1, sizeof *libraries));
    size_t count = 0;
    for (size_t i = 0; i < file->needed_count; i++) {
        const char *name = file->needed[i];
        enum abi abi = abi_of(name);
        if (abi != ABI_COUNT) {
            walk->needs.abi[abi].is_direct |= !inherited;
            walk->needs.abi[abi].lacks_versions |= !file->names_ncurses_versions;
        }
        if (!is_new(walk, name))
            continue;
        const char *path = find_library(name, folders, file->machine);
        walk->needs.lacks_ncurses_6 |= abi == ABI_6 && !path && strcmp(name, LIBRARY) != 0;
        if (abi != ABI_COUNT)
            append(&walk->needs.abi[abi].libraries, inherited ? format("%s through %s", name, file->path) : name);
        else if (path && read_binary(path, &libraries[count]))
            count++;
        else
            append(&walk->needs.missing, name);
    }
    for (size_t i = 0; i < count; i++)
        visit(walk, &libraries[i], rpath);
    free(libraries);
}

struct needs find_needs(const struct binary *program)
{
    struct walk walk = {.system_folders = system_folders()};
    visit(&walk, program, NULL);
    return walk.needs;
}
