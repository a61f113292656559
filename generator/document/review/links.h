/* Cross-references between templates, which a laboratory's own may break. */
#pragma once

#include "document/review/composer.h"

/* Warns of each link in the prose that leads nowhere. */
void links_check(const Composer *composer, const Blocks *body);
