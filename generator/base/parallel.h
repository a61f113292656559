/* Running independent tasks on all cores. */
#pragma once

#include <stddef.h>

/* The number of cores, or CMCGEN_THREADS when that is set. */
unsigned parallel_thread_count(void);

/* Calls `task` once for each index below `count`, in no fixed order, and returns when all are done. Called
 * from inside a task, it stays on that task's thread. */
void parallel_for(size_t count, void (*task)(size_t index, void *context), void *context);
