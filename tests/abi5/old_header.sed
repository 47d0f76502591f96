# Turns the system's curses.h into that of ABI 5: what ncurses's configure script writes differently for the two.
s/typedef unsigned chtype;/typedef unsigned long chtype;/
s/typedef unsigned mmask_t;/typedef unsigned long mmask_t;/
s/1U/1UL/g
s/#define NCURSES_MOUSE_VERSION 2/#define NCURSES_MOUSE_VERSION 1/
s/#define NCURSES_WATTR_MACROS 0/#define NCURSES_WATTR_MACROS 1/
s/#if NCURSES_WIDECHAR && 1/#if 0/
/^#if 1$/{
N
/\n#undef NCURSES_EXT_COLORS/s/1/0/
/\n\tint\t_color;/s/1/0/
}
