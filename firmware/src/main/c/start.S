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
    mv a0, sp
1:  addi a0, a0, -4
    sw zero, 0(a0)
    bnez a0, 1b
    call boot
    csrsi mstatus, 8
idle:
    wfi
    j idle

trap: /* the idle loop uses no register, so there is nothing to save */
    li sp, MAP_RESET
    j handle_interrupt /* which ends with mret */
