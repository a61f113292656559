/* Writing a set of files whole or not at all. Each is written and flushed under a hidden name beside its
 * destination; only `staging_commit` renames them into place. */
#pragma once

#include "base/diagnostics.h"

typedef struct Staging Staging;

typedef enum { STAGING_REPLACE, STAGING_KEEP_EXISTING } StagingMode;

Staging *staging_new(StagingMode mode, Diagnostics *diagnostics);
/* Removes whatever was not committed, and the folders made for it. */
void staging_free(Staging *staging);
G_DEFINE_AUTOPTR_CLEANUP_FUNC(Staging, staging_free)

/* Makes the folders that `path` needs. With STAGING_KEEP_EXISTING, an existing file is an error. */
bool staging_add(Staging *staging, const char *path, const void *bytes, size_t length);
/* Does nothing, and returns false, if any `staging_add` failed. */
bool staging_commit(Staging *staging);
