/* The files shipped with the program: share/cmcgen, beside the executable or one folder above it. */
#pragma once

/* The path of, say, "templates/en", "fonts" or "worked". The caller frees it. */
char *resource_path(const char *name);
