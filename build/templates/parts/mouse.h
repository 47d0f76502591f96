/* What the mouse did. */
typedef struct {
    short id; /* The device. */
    int x, y, z; /* The cell on the screen; z is always 0. */
    mmask_t bstate; /* The events. */
} MEVENT;

#define NCURSES_MOUSE_MASK(button, events) ((events) << (5 * ((button) - 1))) /* The bits for one button. */
#define NCURSES_BUTTON_RELEASED 0x01L /* A button went up. */
#define NCURSES_BUTTON_PRESSED 0x02L /* A button went down. */
#define NCURSES_BUTTON_CLICKED 0x04L /* A button was clicked. */
#define NCURSES_DOUBLE_CLICKED 0x08L /* A button was clicked twice. */
#define NCURSES_TRIPLE_CLICKED 0x10L /* A button was clicked three times. */
#define NCURSES_RESERVED_EVENT 0x20L /* Not reported. */

#define BUTTON1_RELEASED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_RELEASED) /* Button 1 went up. */
#define BUTTON1_PRESSED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_PRESSED) /* Button 1 went down. */
#define BUTTON1_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_BUTTON_CLICKED) /* Button 1 was clicked. */
#define BUTTON1_DOUBLE_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_DOUBLE_CLICKED) /* Button 1 was clicked twice. */
#define BUTTON1_TRIPLE_CLICKED NCURSES_MOUSE_MASK(1, NCURSES_TRIPLE_CLICKED) /* Button 1 was clicked three times. */
#define BUTTON2_RELEASED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_RELEASED) /* Button 2 went up. */
#define BUTTON2_PRESSED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_PRESSED) /* Button 2 went down. */
#define BUTTON2_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_BUTTON_CLICKED) /* Button 2 was clicked. */
#define BUTTON2_DOUBLE_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_DOUBLE_CLICKED) /* Button 2 was clicked twice. */
#define BUTTON2_TRIPLE_CLICKED NCURSES_MOUSE_MASK(2, NCURSES_TRIPLE_CLICKED) /* Button 2 was clicked three times. */
#define BUTTON3_RELEASED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_RELEASED) /* Button 3 went up. */
#define BUTTON3_PRESSED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_PRESSED) /* Button 3 went down. */
#define BUTTON3_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_BUTTON_CLICKED) /* Button 3 was clicked. */
#define BUTTON3_DOUBLE_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_DOUBLE_CLICKED) /* Button 3 was clicked twice. */
#define BUTTON3_TRIPLE_CLICKED NCURSES_MOUSE_MASK(3, NCURSES_TRIPLE_CLICKED) /* Button 3 was clicked three times. */
#define BUTTON4_RELEASED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_RELEASED) /* Button 4 went up. */
#define BUTTON4_PRESSED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_PRESSED) /* Button 4 went down. */
#define BUTTON4_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_BUTTON_CLICKED) /* Button 4 was clicked. */
#define BUTTON4_DOUBLE_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_DOUBLE_CLICKED) /* Button 4 was clicked twice. */
#define BUTTON4_TRIPLE_CLICKED NCURSES_MOUSE_MASK(4, NCURSES_TRIPLE_CLICKED) /* Button 4 was clicked three times. */
#define BUTTON5_RELEASED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_RELEASED) /* Button 5 went up. */
#define BUTTON5_PRESSED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_PRESSED) /* Button 5 went down. */
#define BUTTON5_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_BUTTON_CLICKED) /* Button 5 was clicked. */
#define BUTTON5_DOUBLE_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_DOUBLE_CLICKED) /* Button 5 was clicked twice. */
#define BUTTON5_TRIPLE_CLICKED NCURSES_MOUSE_MASK(5, NCURSES_TRIPLE_CLICKED) /* Button 5 was clicked three times. */

#define BUTTON_CTRL 0x02000000L /* Ctrl was held. */
#define BUTTON_SHIFT 0x04000000L /* Shift was held. */
#define BUTTON_ALT 0x08000000L /* Alt was held. */
#define ALL_MOUSE_EVENTS 0x0fffffffL /* Every event but movement. */
#define REPORT_MOUSE_POSITION 0x10000000L /* The mouse moved. */

/* Whether a set of events holds one for the given button. */
#define BUTTON_RELEASE(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x01))
#define BUTTON_PRESS(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x02))
#define BUTTON_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x04))
#define BUTTON_DOUBLE_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x08))
#define BUTTON_TRIPLE_CLICK(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x10))
#define BUTTON_RESERVED_EVENT(events, button) ((events) & NCURSES_MOUSE_MASK(button, 0x20))
