/* For simulation: the magnet's program around a model of the ball. It prints each reading of the sensor. */
#include <stdio.h>

#include "magnet.c"

/* In millimetres, amperes and seconds. The ball is a little heavier than the controller assumes. */
static const double GRAVITY = 9810, BALANCING_CURRENT_PER_MM = 0.103, STAND = 11, MAGNET = 4, STEP = 20e-6;

static const casca_bus *node;
static double seconds, gap = 11, speed, current;

/* The pull grows with the square of the current, and falls with the square of the gap. */
static void catch_up(void)
{
    for (double now = uptime_seconds(node); seconds < now; seconds += STEP) {
        double pull = current / (BALANCING_CURRENT_PER_MM * gap);
        speed += GRAVITY * (1 - pull * pull) * STEP;
        gap += speed * STEP;
        if (gap > STAND || gap < MAGNET) {
            gap = gap > STAND ? STAND : MAGNET;
            speed = 0;
        }
    }
}

void rig_start(const casca_bus *bus)
{
    node = bus;
    puts("ms,gap,current");
}

double rig_gap_mm(void)
{
    catch_up();
    printf("%.2f,%.4f,%.4f\n", seconds * 1e3, gap, current);
    return gap;
}

void rig_set_current(double amperes)
{
    catch_up();
    current = amperes;
}
