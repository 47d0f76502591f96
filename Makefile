# docs/install.md describes the targets and variables.

# A private prefix, where neither the compiler nor the loader looks unless asked to.
PREFIX ?= /opt/oxcurses
LIBDIR ?= $(PREFIX)/lib
PROFILE ?= release
CARGO ?= cargo
# The parts to leave out: abi5, tools, or common, which is all that two machines can share in one prefix.
WITHOUT ?=
# The tests mostly wait for a program on a pty.
RUST_TEST_THREADS ?= $(shell echo $$((2 * $$(nproc))))

VERSION := $(shell sed -n '/^version = /{s/.*"\(.*\)"/\1/p;q}' Cargo.toml)
TARGET := $(or $(CARGO_TARGET_DIR),target)
BUILT := $(TARGET)/dist/$(addsuffix /,$(CARGO_BUILD_TARGET))$(PROFILE)
LIBRARY := $(BUILT)/libcurses.so.1
PRODUCT := $(LIBRARY) $(if $(filter abi5,$(WITHOUT)),,$(BUILT)/libcurses5.so.1) \
	$(if $(filter tools common,$(WITHOUT)),,$(BUILT)/oxcurses-tools)
SOURCES := $(shell find src build) build.rs Cargo.toml Cargo.lock cbindgen.toml packaging/build packaging/layout.ld \
	$(wildcard packaging/versions.*)
EXAMPLES := $(patsubst examples/%.c,$(BUILT)/examples/%,$(wildcard examples/*.c))

# The scripts of packaging/ take their settings from the environment.
PACKAGING = BUILT='$(BUILT)' VERSION='$(VERSION)' CC='$(CC)' WITHOUT='$(WITHOUT)'
BUILD_PART = CARGO='$(CARGO)' CC='$(CC)' packaging/build $1 $(PROFILE) '$(BUILT)'
INSTALL_TO = $(PACKAGING) DESTDIR='$(DESTDIR)' PREFIX='$(PREFIX)' LIBDIR='$(LIBDIR)' packaging/install

.PHONY: all install uninstall deb headers examples demo picture clean
.PHONY: test test-database test-terminals test-storms test-cross lint conformance conformance-valgrind census bench
.DELETE_ON_ERROR:

all: $(PRODUCT)

# Cargo runs only when a source has changed, so `make && sudo make install` needs no Rust for root.
$(LIBRARY): $(SOURCES)
	$(call BUILD_PART,abi6)

# Cargo gives every build's archive one name, so they take turns.
$(BUILT)/libcurses5.so.1: $(SOURCES) | $(LIBRARY)
	$(call BUILD_PART,abi5)

$(BUILT)/oxcurses-tools: $(SOURCES) | $(filter %.so.1,$(PRODUCT))
	$(call BUILD_PART,tools)

install: $(PRODUCT)
	$(INSTALL_TO) add

uninstall:
	$(INSTALL_TO) remove

deb: $(PRODUCT)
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

test-database:
	ci/install-packages ci/test-packages.txt
	OXCURSES_PROFILE=$(PROFILE) $(CARGO) test --release --test tools -- --ignored

test-terminals:
	ci/install-packages ci/test-packages.txt
	ci/install-packages ci/terminal-packages.txt
	OXCURSES_PROFILE=$(PROFILE) $(CARGO) test --no-fail-fast --test terminals --test programs -- --ignored survey:: mosh xterm::

test-storms:
	ci/install-packages ci/test-packages.txt
	OXCURSES_PROFILE=$(PROFILE) OXCURSES_SEEDS=200 $(CARGO) test --test process handlers

lint:
	ci/install-packages ci/lint-packages.txt
	ci/lint

# An install for the targets that use the library as a program's author would.
STAGE := $(abspath $(BUILT))/stage
$(BUILT)/stage/lib/libcurses.so.1: $(PRODUCT) packaging/install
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

test-cross: $(BUILT)/stage/lib/libcurses.so.1
	ci/install-packages ci/test-packages.txt
	PROFILE=$(PROFILE) tests/cross/run '$(STAGE)' $(or $(TRIPLES),i686-linux-gnu aarch64-linux-gnu)

census: $(BUILT)/stage/lib/libcurses.so.1
	ci/census '$(STAGE)'

bench: $(BUILT)/stage/lib/libcurses.so.1
	ci/install-packages ci/test-packages.txt
	benches/run '$(STAGE)' $(ARGS)
	benches/calls '$(STAGE)'
	benches/tools '$(STAGE)'

clean:
	$(CARGO) clean
