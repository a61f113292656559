#include "render/colour.h"

#include <math.h>

static Colour mix(Colour colour, Colour ground, double strength)
{
    Colour result = 0;
    for (unsigned shift = 0; shift <= 16; shift += 8) {
        double channel = ((colour >> shift) & 0xff) * strength + ((ground >> shift) & 0xff) * (1 - strength);
        result |= (Colour)lround(channel) << shift;
    }
    return result;
}

Colour colour_tint(Colour colour, double strength)
{
    return mix(colour, 0xffffff, strength);
}

static double luminance(Colour colour)
{
    static const double weights[] = {0.0722, 0.7152, 0.2126};
    double sum = 0;
    for (unsigned i = 0; i < 3; i++)
        sum += weights[i] * pow(((colour >> (8 * i)) & 0xff) / 255.0, 2.2);
    return sum;
}

Colour colour_legible(Colour colour)
{
    const double lightest = 0.18; /* a contrast of 4.5 to 1 against white */
    while (luminance(colour) > lightest)
        colour = mix(colour, 0x000000, 0.95);
    return colour;
}
