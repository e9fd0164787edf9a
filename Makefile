# make          builds the programs into build/bin
# make check    runs the tests

VERSION = 1.0.0
BUILD = build

CFLAGS ?= -O2 -g
WARNINGS = -Wall -Wextra -Wpedantic -Wshadow -Wconversion -Wstrict-prototypes \
	-Wmissing-prototypes -Wwrite-strings -Wcast-qual -Wformat=2 -Wvla
# Fused multiply-adds would make the output depend on the processor.
ALL_CFLAGS = -std=c17 -pthread -ffp-contract=off $(WARNINGS) $(CFLAGS)
ALL_CPPFLAGS = -Ilib -D_GNU_SOURCE -DVERSION='"$(VERSION)"' $(CPPFLAGS)
LIBS = -lplanarity -lbsd -lm

LIB_SOURCES := $(sort $(wildcard lib/*/*.c lib/*/*/*.c))
LIBRARY = $(BUILD)/libplanarize.a
PROGRAMS := $(patsubst cmd/%.c,$(BUILD)/bin/%,$(wildcard cmd/*.c))
SCRIPTS := $(patsubst cmd/%.sh,$(BUILD)/bin/%,$(wildcard cmd/*.sh))
UNITS := $(patsubst tests/unit/%.c,$(BUILD)/unit/%,$(wildcard tests/unit/*.c))

LINK = $(CC) $(ALL_CFLAGS) -Wl,--as-needed $(LDFLAGS) -o $@ $^ $(LIBS) $(LDLIBS)

.PHONY: all units check clean
.DELETE_ON_ERROR:

all: $(PROGRAMS) $(SCRIPTS)
units: $(UNITS)

# Only these programs need the parsers of other formats.
$(BUILD)/bin/graph-import: LIBS += -lexpat -lcgraph -lcdt -ljansson -lz

$(BUILD)/obj/%.o: %.c
	@mkdir -p $(@D)
	$(CC) $(ALL_CPPFLAGS) $(ALL_CFLAGS) -MMD -MP -c -o $@ $<

$(LIBRARY): $(LIB_SOURCES:%.c=$(BUILD)/obj/%.o)
	$(RM) $@
	$(AR) qcs $@ $^

$(PROGRAMS): $(BUILD)/bin/%: $(BUILD)/obj/cmd/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK)

$(UNITS): $(BUILD)/unit/%: $(BUILD)/obj/tests/unit/%.o $(LIBRARY)
	@mkdir -p $(@D)
	$(LINK)

$(SCRIPTS): $(BUILD)/bin/%: cmd/%.sh
	@mkdir -p $(@D)
	sed 's/@VERSION@/$(VERSION)/' $< >$@
	chmod +x $@

check: all units
	BUILD=$(abspath $(BUILD)) bats tests

clean:
	$(RM) -r $(BUILD)

-include $(wildcard $(BUILD)/obj/*/*.d $(BUILD)/obj/*/*/*.d $(BUILD)/obj/*/*/*/*.d)
