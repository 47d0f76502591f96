/* What all of oxcurses-run uses. It soon exits or becomes another program, so it frees nothing. */

#ifndef COMMON_H
#define COMMON_H

/* The last three are those of env(1). */
enum { SOMETHING_MISSING = 1, BAD_USAGE = 2, OWN_FAILURE = 125, CANNOT_RUN = 126, NOT_FOUND = 127 };

/* Returns a new allocation, or exits if it failed. */
void *allocated(void *memory);

/* A new string, as printf would print it. */
__attribute__((format(printf, 1, 2))) char *format(const char *pattern, ...);

/* A new string with all of a path before its last slash. */
char *folder_of(const char *path);

/* The folders in which execvp looks for a program. */
const char *program_path(void);

/* The file that execvp would run, or else that name in the current folder. */
const char *locate(const char *name);

#endif
