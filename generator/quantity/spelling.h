/* How laboratories spell units, and how UDUNITS does. Private to unit.c. */
#pragma once

/* The unit as it should be printed: "°C" for "ºC", "µm" for "um". The caller frees it. */
char *spelling_printed(const char *typed);
/* A printed spelling as UDUNITS reads it; NULL for one that it would misread. The caller frees it. */
char *spelling_for_udunits(const char *printed);
/* The scale, such as "dB", that a printed spelling stands on; NULL for an ordinary unit. */
const char *spelling_scale(const char *printed);

/* Usual spellings, to suggest from. The list ends with NULL. */
extern const char *const USUAL_UNITS[];
