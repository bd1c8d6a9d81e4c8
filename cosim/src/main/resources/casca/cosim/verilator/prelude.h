// What every model includes, in a file of its own so that it can be precompiled.
#include <verilated.h>
