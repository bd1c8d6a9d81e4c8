/* The sensor and the coil. On a board these are your ADC and PWM drivers; in simulation they are plant.c. */
#ifndef RIG_H
#define RIG_H

#include "casca_host.h"

void rig_start(const casca_bus *bus);
double rig_gap_mm(void);
void rig_set_current(double amperes);

#endif
