#include "base/parallel.h"

#include <glib.h>
#include <stdatomic.h>
#include <stdbool.h>

enum { MOST_THREADS = 64 };

typedef struct {
    void (*task)(size_t index, void *context);
    void *context;
    size_t count;
    atomic_size_t next;
} Work;

static _Thread_local bool inside_task;

unsigned parallel_thread_count(void)
{
    const char *setting = g_getenv("CMCGEN_THREADS");
    guint64 count = 0;
    if (setting && g_ascii_string_to_unsigned(setting, 10, 1, MOST_THREADS, &count, NULL))
        return (unsigned)count;
    return MIN(g_get_num_processors(), MOST_THREADS);
}

static void *take_tasks(void *data)
{
    Work *work = data;
    inside_task = true;
    for (size_t index = 0; (index = atomic_fetch_add(&work->next, 1)) < work->count;)
        work->task(index, work->context);
    inside_task = false;
    return NULL;
}

void parallel_for(size_t count, void (*task)(size_t index, void *context), void *context)
{
    if (inside_task || count <= 1) {
        for (size_t index = 0; index < count; index++)
            task(index, context);
        return;
    }

    Work work = {task, context, count, 0};
    GThread *threads[MOST_THREADS];
    const size_t others = MIN(parallel_thread_count(), count) - 1;
    /* A thread that cannot be started only leaves more for the rest. */
    for (size_t i = 0; i < others; i++)
        threads[i] = g_thread_try_new("worker", take_tasks, &work, NULL);
    take_tasks(&work);
    for (size_t i = 0; i < others; i++) {
        if (threads[i])
            g_thread_join(threads[i]);
    }
}
