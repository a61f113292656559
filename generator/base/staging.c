#include "base/staging.h"

#include <errno.h>
#include <fcntl.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

struct Staging {
    StagingMode mode;
    Diagnostics *diagnostics;
    GPtrArray *paths;
    GPtrArray *made_folders; /* outermost first */
    bool failed;
};

/* One fixed name, so that the next run clears what a killed one left. */
static char *staged_path(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    return g_strdup_printf("%s/.%s.partial", folder, name);
}

Staging *staging_new(StagingMode mode, Diagnostics *diagnostics)
{
    Staging *staging = g_new(Staging, 1);
    *staging = (Staging){mode, diagnostics, g_ptr_array_new_with_free_func(g_free),
                         g_ptr_array_new_with_free_func(g_free), false};
    return staging;
}

void staging_free(Staging *staging)
{
    if (!staging)
        return;
    for (guint i = 0; i < staging->paths->len; i++) {
        g_autofree char *staged = staged_path(staging->paths->pdata[i]);
        unlink(staged);
    }
    for (guint i = staging->made_folders->len; i-- > 0;)
        rmdir(staging->made_folders->pdata[i]);
    g_ptr_array_unref(staging->paths);
    g_ptr_array_unref(staging->made_folders);
    g_free(staging);
}

static bool make_folders_for(Staging *staging, const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    if (access(folder, F_OK) == 0 || g_str_equal(folder, path))
        return true;
    if (!make_folders_for(staging, folder))
        return false;
    if (mkdir(folder, 0777) != 0)
        return errno == EEXIST;
    g_ptr_array_add(staging->made_folders, g_steal_pointer(&folder));
    return true;
}

static bool write_all(int descriptor, const char *bytes, size_t length)
{
    while (length > 0) {
        const ssize_t count = write(descriptor, bytes, length);
        if (count < 0 && errno != EINTR)
            return false;
        if (count > 0) {
            bytes += count;
            length -= (size_t)count;
        }
    }
    return fsync(descriptor) == 0 || errno == EINVAL;
}

/* On failure, errno says why. */
static bool write_staged(const char *path, const void *bytes, size_t length)
{
    g_autofree char *staged = staged_path(path);
    unlink(staged);
    const int descriptor = open(staged, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0666);
    if (descriptor < 0)
        return false;
    const bool written = write_all(descriptor, bytes, length);
    const int cause = errno;
    if (close(descriptor) != 0)
        return false;
    errno = cause;
    return written;
}

static bool fail(Staging *staging, const char *path, const char *cause)
{
    staging->failed = true;
    return report_error(staging->diagnostics, (Location){path, 0}, "cannot write this file: %s", cause);
}

bool staging_add(Staging *staging, const char *path, const void *bytes, size_t length)
{
    struct stat status;
    if (lstat(path, &status) == 0) {
        if (S_ISDIR(status.st_mode))
            return fail(staging, path, "a folder has its name");
        if (staging->mode == STAGING_KEEP_EXISTING)
            return fail(staging, path, "it exists already, and is left as it is");
    }
    g_ptr_array_add(staging->paths, g_strdup(path));
    if (!make_folders_for(staging, path) || !write_staged(path, bytes, length))
        return fail(staging, path, g_strerror(errno));
    return true;
}

bool staging_commit(Staging *staging)
{
    /* An interruption waits until the whole set is in place. */
    sigset_t all;
    sigset_t before;
    sigfillset(&all);
    pthread_sigmask(SIG_BLOCK, &all, &before);
    for (guint i = 0; i < staging->paths->len && !staging->failed; i++) {
        const char *path = staging->paths->pdata[i];
        g_autofree char *staged = staged_path(path);
        if (rename(staged, path) != 0)
            fail(staging, path, g_strerror(errno));
    }
    pthread_sigmask(SIG_SETMASK, &before, NULL);

    if (!staging->failed) {
        g_ptr_array_set_size(staging->paths, 0);
        g_ptr_array_set_size(staging->made_folders, 0);
    }
    return !staging->failed;
}
