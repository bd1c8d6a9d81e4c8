/* The vectors and the idle loop. All work is done in the interrupt handler. */
#include "layout.h"

    .section .vectors, "ax"
    .global reset, table
reset:
    j start
    j trap
table: /* the generator fills it in */
    .space TABLE_WORDS * 4

start:
    li sp, MAP_RESET
    la a0, variables
    la a1, variables_end
    j 2f
1:  sw zero, 0(a0)
    addi a0, a0, 4
2:  bltu a0, a1, 1b
    call boot
    csrsi mstatus, 8
idle:
    wfi
    j idle

trap: /* the idle loop uses no register, so there is nothing to save */
    call handle_interrupt
    mret
