/* ncurses_dll.h: what programs written for ncurses put in their own declarations. ELF needs none of it. */

#ifndef NCURSES_DLL_H_incl
#define NCURSES_DLL_H_incl 1

#define NCURSES_API /* The calling convention. */
#define NCURSES_IMPEXP /* The linkage of a library's name. */
#define NCURSES_EXPORT_GENERAL_EXPORT /* That linkage, inside the library. */
#define NCURSES_EXPORT_GENERAL_IMPORT /* That linkage, outside it. */
#define NCURSES_EXPORT(type) type /* The result of a library's function. */
#define NCURSES_EXPORT_VAR(type) type /* The type of a library's variable. */

/* The function that stands for a variable in a threaded ncurses, and its declaration. */
#define NCURSES_PUBLIC_VAR(name) _nc_##name
#define NCURSES_WRAPPED_VAR(type, name) extern type _nc_##name(void)

#endif
