#define NCURSES_ATTR_SHIFT 8 /* The first bit of a chtype after the character. */
/* A mask moved into the attribute bits. */
#define NCURSES_BITS(mask, shift) (NCURSES_CAST(chtype, mask) << (NCURSES_ATTR_SHIFT + (shift)))

#define A_NORMAL 0x00000000U /* No attribute. */
#define A_CHARTEXT 0x000000ffU /* The bits of a chtype that hold the character. */
#define A_COLOR 0x0000ff00U /* The bits that hold the colour pair. */
#define A_ATTRIBUTES 0xffffff00U /* The bits that hold the attributes and the pair. */
#define A_STANDOUT 0x00010000U /* The terminal's best highlighting. */
#define A_UNDERLINE 0x00020000U /* Underlined. */
#define A_REVERSE 0x00040000U /* Foreground and background swapped. */
#define A_BLINK 0x00080000U /* Blinking. */
#define A_DIM 0x00100000U /* Half bright. */
#define A_BOLD 0x00200000U /* Bold or extra bright. */
#define A_ALTCHARSET 0x00400000U /* From the line-drawing character set. */
#define A_INVIS 0x00800000U /* Hidden. */
#define A_PROTECT 0x01000000U /* Protected from erasure. */
#define A_HORIZONTAL 0x02000000U /* With a horizontal highlight. */
#define A_LEFT 0x04000000U /* With a highlight on the left. */
#define A_LOW 0x08000000U /* With a highlight below. */
#define A_RIGHT 0x10000000U /* With a highlight on the right. */
#define A_TOP 0x20000000U /* With a highlight above. */
#define A_VERTICAL 0x40000000U /* With a vertical highlight. */
#define A_ITALIC 0x80000000U /* Italic. */

/* The same attributes, for the functions that take an attr_t. */
#define WA_NORMAL A_NORMAL
#define WA_ATTRIBUTES A_ATTRIBUTES
#define WA_STANDOUT A_STANDOUT
#define WA_UNDERLINE A_UNDERLINE
#define WA_REVERSE A_REVERSE
#define WA_BLINK A_BLINK
#define WA_DIM A_DIM
#define WA_BOLD A_BOLD
#define WA_ALTCHARSET A_ALTCHARSET
#define WA_INVIS A_INVIS
#define WA_PROTECT A_PROTECT
#define WA_HORIZONTAL A_HORIZONTAL
#define WA_LEFT A_LEFT
#define WA_LOW A_LOW
#define WA_RIGHT A_RIGHT
#define WA_TOP A_TOP
#define WA_VERTICAL A_VERTICAL
#define WA_ITALIC A_ITALIC

/* The eight basic colours. */
#define COLOR_BLACK 0
#define COLOR_RED 1
#define COLOR_GREEN 2
#define COLOR_YELLOW 3
#define COLOR_BLUE 4
#define COLOR_MAGENTA 5
#define COLOR_CYAN 6
#define COLOR_WHITE 7
