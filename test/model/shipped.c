/* The firmware's start-up, unchanged. Its variables end up in one section, which the model swaps from node to node. */
#include "back_off.c"
#include "joining.c"
#include "minority.c"
#include "standing.c"
#include "startup.c"
