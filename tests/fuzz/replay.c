/* Runs a fuzz target over the files of a folder, in an ordinary build. */
#include "fuzz/target.h"

#include "base/files.h"
#include "base/limits.h"

#include <stdio.h>
#include <stdlib.h>

int main(int count, char **arguments)
{
    if (count != 2)
        return EXIT_FAILURE;
    g_autoptr(Diagnostics) diagnostics = diagnostics_new();
    g_autoptr(GPtrArray) paths = folder_walk(arguments[1], "", diagnostics);
    for (guint i = 0; i < paths->len; i++) {
        const char *path = paths->pdata[i];
        fprintf(stderr, "%s\n", path);
        g_autoptr(GString) bytes = file_read(path, MAX_FILE_BYTES, diagnostics);
        if (bytes)
            LLVMFuzzerTestOneInput((const uint8_t *)bytes->str, bytes->len);
    }
    return paths->len > 0 && diagnostics_error_count(diagnostics) == 0 ? EXIT_SUCCESS : EXIT_FAILURE;
}
