/* Shades of a laboratory's colour, for any output. */
#pragma once

#include <stdint.h>

typedef uint32_t Colour; /* 0xRRGGBB */

/* `strength` of the colour, from 0 to 1, on white paper. */
Colour colour_tint(Colour colour, double strength);
/* The colour, darkened if need be until text in it reads well on white. */
Colour colour_legible(Colour colour);
