# docs/install.md describes the targets and variables.

# A private prefix, where neither the compiler nor the loader looks unless asked to.
PREFIX ?= /opt/oxcurses
LIBDIR ?= $(PREFIX)/lib
PROFILE ?= release
CARGO ?= cargo
# The tests mostly wait for a program on a pty.
RUST_TEST_THREADS ?= $(shell echo $$((2 * $$(nproc))))

VERSION := $(shell sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
TARGET := $(or $(CARGO_TARGET_DIR),target)
BUILT := $(TARGET)/dist/$(PROFILE)
LIBRARY := $(BUILT)/libcurses.so.1
SOURCES := $(shell find src build) build.rs Cargo.toml Cargo.lock cbindgen.toml $(addprefix packaging/,build unwind.c versions.txt)
EXAMPLES := $(patsubst examples/%.c,$(BUILT)/examples/%,$(wildcard examples/*.c))

# The scripts of packaging/ take their settings from the environment.
PACKAGING = BUILT='$(BUILT)' VERSION='$(VERSION)' CC='$(CC)'
INSTALL_TO = $(PACKAGING) DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' packaging/install

.PHONY: all install uninstall deb headers examples demo picture test lint conformance conformance-valgrind bench clean
.DELETE_ON_ERROR:

all: $(LIBRARY)

# Cargo runs only when a source has changed, so `make && sudo make install` needs no Rust for root.
$(LIBRARY): $(SOURCES)
	CARGO='$(CARGO)' CC='$(CC)' packaging/build $(PROFILE) '$(BUILT)'

install: $(LIBRARY)
	$(INSTALL_TO) add

uninstall:
	$(INSTALL_TO) remove

deb: $(LIBRARY)
	$(PACKAGING) packaging/deb '$(or $(DEBDIR),$(TARGET))'

headers: $(LIBRARY)
	rm -rf include
	cp -R '$(BUILT)/include' include

examples: $(EXAMPLES)

$(BUILT)/examples/%: examples/%.c $(LIBRARY)
	@mkdir -p '$(@D)'
	$(CC) -O2 -Wall -Wextra -I'$(BUILT)/include' -o '$@' $< -L'$(BUILT)' -lcurses

demo: $(BUILT)/examples/demo
	'$<'

picture:
	OXCURSES_PROFILE=$(PROFILE) $(CARGO) test --test picture

test:
	ci/install-packages ci/test-packages.txt
	$(MAKE) all
	OXCURSES_PROFILE=$(PROFILE) RUST_TEST_THREADS=$(RUST_TEST_THREADS) $(CARGO) test --no-fail-fast

lint:
	ci/install-packages ci/lint-packages.txt
	ci/lint

# An install for the targets that use the library as a program's author would.
STAGE := $(abspath $(BUILT))/stage
$(BUILT)/stage/lib/libcurses.so.1: $(LIBRARY) packaging/install
	$(MAKE) install PREFIX='$(STAGE)' LIBDIR='$(STAGE)/lib' DESTDIR=

ifeq ($(CURSES),system)
SUITE := $(MAKE) -C tests/conformance CURSES=system
else
SUITE := $(MAKE) -C tests/conformance CURSES='$(STAGE)'
conformance conformance-valgrind: $(BUILT)/stage/lib/libcurses.so.1
endif

conformance:
	ci/install-packages ci/test-packages.txt
	+$(SUITE)

conformance-valgrind:
	ci/install-packages ci/test-packages.txt
	+$(SUITE) valgrind

bench: $(BUILT)/stage/lib/libcurses.so.1
	ci/install-packages ci/test-packages.txt
	benches/run '$(STAGE)' $(ARGS)

clean:
	$(CARGO) clean
