/* Preloaded, it gives every terminal modem lines, asserted at first as Linux leaves them, and prints each change. */
#define _GNU_SOURCE
#include <stdarg.h>
#include <stdio.h>
#include <sys/ioctl.h>
#include <sys/syscall.h>
#include <unistd.h>

int ioctl(int fd, unsigned long request, ...)
{
    static int lines = TIOCM_DTR | TIOCM_RTS;
    va_list arguments;
    va_start(arguments, request);
    int *bits = va_arg(arguments, int *);
    va_end(arguments);
    switch (request) {
    case TIOCMGET: *bits = lines; return 0;
    case TIOCMSET: lines = *bits; break;
    case TIOCMBIS: lines |= *bits; break;
    case TIOCMBIC: lines &= ~*bits; break;
    default: return (int)syscall(SYS_ioctl, fd, request, bits);
    }
    fprintf(stderr, "DTR %d RTS %d\n", !!(lines & TIOCM_DTR), !!(lines & TIOCM_RTS));
    return 0;
}
