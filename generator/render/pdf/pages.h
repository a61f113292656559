/* Cutting the galley into pages, and drawing them. */
#pragma once

#include "render/pdf/galley.h"

/* Draws every page, one at least, and leaves the last open. */
void pages_draw(const Galley *galley);
