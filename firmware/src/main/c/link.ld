/* Preprocessed. Variables and the stack share the RAM below the code, where one instruction reaches them. */
#include "layout.h"

ENTRY(reset)
SECTIONS
{
    .bss 4 (NOLOAD) : { *(.sbss*) *(.bss*) *(COMMON) . = ALIGN(4); variables_end = .; }
    .text MAP_RESET : { KEEP(*(.vectors)) *(.text*) *(.srodata*) *(.rodata*) . = ALIGN(4); }
    .data : { *(.sdata*) *(.data*) }
    /DISCARD/ : { *(.eh_frame*) }

    ASSERT(SIZEOF(.data) == 0, "a restart does not reload memory, so variables cannot have initial values")
    ASSERT(variables_end <= MAP_RESET - STACK_BYTES, "the variables leave too little room for the stack")
    ASSERT(table == MAP_TABLE, "the table's head has moved")
}
