/* The two reports of --explain. Each returns the exit status. */

#ifndef EXPLAIN_H
#define EXPLAIN_H

#ifndef VERSION
#define VERSION "unknown"
#endif

/* What the library makes of this terminal and locale. */
int explain_terminal(void);

/* What a program needs, and the command that runs it or what is missing. */
int explain_program(const char *name);

#endif
