/* SPIN tries every order of the things that can happen in the world of world.c, between any two ticks of its time. */
c_decl {
\#include "world.h"
}
c_track "&world" "sizeof(struct world)"

byte happening;
bool over;
bool right = true;

init {
    c_code { world_begin(); };
    do
    :: atomic {
        !over;
        select(happening : 0 .. 12);
        c_code {
            if (world_allows(now.happening)) {
                world_step(now.happening);
                now.right = world_is_right();
                now.over = world_is_over();
            }
            now.happening = 0;
        };
        assert(right)
    }
    :: over -> break
    od
}
