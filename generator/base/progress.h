/* How far long work has come, for whoever listens. */
#pragma once

#include <stddef.h>

/* May be called from any thread. */
typedef void ProgressListener(const char *activity, size_t done, size_t total);

/* Set before any work starts. */
void progress_listen(ProgressListener *listener);
void progress_report(const char *activity, size_t done, size_t total);
