# Maven runs this. OUT is the folder that is packed into the firmware's jar.
OUT ?= ../../../target/classes/casca/firmware
WORK ?= ../../../target/firmware
CROSS ?= riscv64-unknown-elf-

# With rv32e_zicsr, GCC 12 picks its 64-bit libraries; the older specification includes the CSRs in rv32e.
TARGET := -march=rv32e -mabi=ilp32e -misa-spec=2.2
# Tuned for size: with the plain image, a small cluster needs 4 KiB of block RAM and not 8.
CFLAGS := $(TARGET) -Os -mbranch-cost=1 -fno-thread-jumps -fno-schedule-insns -fno-schedule-insns2 \
	-std=c11 -Wall -Wextra -Werror -g -ffreestanding -fno-strict-aliasing -flto \
	--param=min-pagesize=0 -nostdlib -Wl,--no-warn-rwx-segments -T $(WORK)/link.ld

SOURCES := start.S $(sort $(wildcard *.c))
SHARED := $(wildcard *.h) $(WORK)/link.ld Makefile
IMAGES := plain full babble hang wrong_identifiers

all: $(IMAGES:%=$(OUT)/%.bin) $(OUT)/layout.h

$(OUT) $(WORK):
	mkdir -p $@

$(OUT)/layout.h: layout.h | $(OUT)
	cp $< $@

$(WORK)/link.ld: link.ld layout.h | $(WORK)
	$(CROSS)gcc -E -P -x c $< -o $@

$(WORK)/plain.elf: $(SOURCES) $(SHARED)
	$(CROSS)gcc $(CFLAGS) -DFULL=0 $(SOURCES) -o $@

$(WORK)/full.elf: $(SOURCES) $(SHARED)
	$(CROSS)gcc $(CFLAGS) -DFULL=1 $(SOURCES) -o $@

$(WORK)/%.elf: start.S runaway/%.c runaway/runaway.h $(SHARED)
	$(CROSS)gcc $(CFLAGS) -DFULL=0 start.S runaway/$*.c -o $@

$(OUT)/%.bin: $(WORK)/%.elf | $(OUT)
	$(CROSS)objcopy -O binary $< $@

.SECONDARY:
