/* Reading files and folders. Failures are reported, and give NULL. */
#pragma once

#include "base/arena.h"
#include "base/encoding.h"

/* The bytes of a regular file or a pipe, at most `limit` of them. The caller frees them. */
GString *file_read(const char *path, size_t limit, Diagnostics *diagnostics);
/* The same, decoded to UTF-8. `encoding` may be NULL. */
GString *file_read_text(const char *path, size_t limit, Encoding *encoding, Diagnostics *diagnostics);

/* SHA-256, in hexadecimal, of a text with its line ends as LF and none at its end. */
const char *text_checksum(Arena *arena, const char *text, size_t length);

/* The sorted paths of the files below `folder` whose names end in `suffix`, in any case. Hidden files,
 * editors' backups and locks are passed over, and no folder is entered twice. The caller frees the array. */
GPtrArray *folder_walk(const char *folder, const char *suffix, Diagnostics *diagnostics);
/* The same for the files of `folder` itself, with no error where it cannot be read. */
GPtrArray *folder_list(const char *folder, const char *suffix);
/* The path of the entry of `folder` with this name in any case, or NULL, with no error. */
const char *folder_find(Arena *arena, const char *folder, const char *name);

/* A file name made from an id, which cannot lead out of its folder. The caller frees it. */
char *file_name_from(const char *id);
