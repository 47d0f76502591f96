/* Where the installed files are. They are found from this executable, so the tree can be moved. */

#ifndef TREE_H
#define TREE_H

#include "binary.h"

#define LIBRARY "libcurses.so.1"
#define LIBRARY_5 "libcurses5.so.1"

/* The absolute path of this executable. */
char *own_path(void);

/* The libraries of this executable's own machine. Exits if they are gone. */
char *own_libdir(void);

/* The libraries of a machine, or NULL if none are installed. */
char *libdir_for(struct machine machine);

/* The libraries as the loader should be told of them: through its $LIB if those of another machine are installed too. */
char *libdir_for_loader(void);

#endif
