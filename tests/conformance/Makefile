# Builds the conformance suite against one curses library and runs it. See docs/conformance.md.
#
#   CURSES   `system`, or the prefix that oxcurses is installed under
#   ONLY     pages or assertions to run, such as "addch window.3"
#   RUN      a command to run the suite with, such as an emulator

CURSES ?= system
ONLY ?=
RUN ?=

ifeq ($(CURSES),system)
BUILD ?= ../../target/conformance/system
LIBRARY = -lncursesw -ltinfo
else
BUILD ?= ../../target/conformance/oxcurses
PREFIX_DIR = $(abspath $(CURSES))
INCLUDE = -I$(PREFIX_DIR)/include
HEADERS = $(PREFIX_DIR)/include/curses.h $(PREFIX_DIR)/include/term.h
LIBRARY = -L$(PREFIX_DIR)/lib -Wl,--disable-new-dtags,-rpath,$(PREFIX_DIR)/lib -lcurses
endif

# vwprintw and vwscanw are standard, but a header may mark them as deprecated.
FLAGS = -std=gnu11 -g -Wall -Wextra -Werror -Wno-deprecated-declarations -D_GNU_SOURCE -D_XOPEN_SOURCE_EXTENDED=1
OBJECTS = $(patsubst %.c,$(BUILD)/%.o,$(sort $(wildcard support/*.c pages/*.c)))
VALGRIND = valgrind --quiet --error-exitcode=9 --leak-check=full --show-leak-kinds=definite \
	--errors-for-leak-kinds=definite --suppressions=$(CURDIR)/support/valgrind.supp

.PHONY: run valgrind suite $(BUILD)/conformance

run: suite
	@cd $(BUILD) && $(RUN) ./conformance $(ONLY)

valgrind: suite
	@cd $(BUILD) && $(VALGRIND) ./conformance $(ONLY)

suite: $(BUILD)/conformance $(BUILD)/terminfo $(BUILD)/locales/C.ISO-8859-1 $(BUILD)/locales/C.EUC-JP

# Linked on every run, so that it never points at an earlier prefix.
$(BUILD)/conformance: $(OBJECTS)
	@$(CC) -o $@ $^ $(LIBRARY) $(LDFLAGS) -lvterm

$(BUILD)/%.o: %.c $(wildcard support/*.h) $(HEADERS)
	@mkdir -p $(@D)
	@$(CC) $(FLAGS) $(INCLUDE) $(CPPFLAGS) -c -o $@ $<

$(BUILD)/terminfo: support/terminals.ti
	@mkdir -p $@ && tic -o $@ $< && touch $@

$(BUILD)/locales/C.%:
	@mkdir -p $(@D) && localedef -i C -f $* $@
