#include "base/progress.h"

static ProgressListener *current_listener;

void progress_listen(ProgressListener *listener)
{
    current_listener = listener;
}

void progress_report(const char *activity, size_t done, size_t total)
{
    if (current_listener)
        current_listener(activity, done, total);
}
