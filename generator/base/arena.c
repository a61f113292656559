#include "base/arena.h"

#include <stdalign.h>
#include <stdbool.h>
#include <string.h>

/* Each of thousands of budgets has arenas of its own, so blocks start small and grow by a quarter at a time:
 * the unused end of the last one then stays a small part of the whole. */
enum { FIRST_BLOCK_BYTES = 512, LARGEST_BLOCK_BYTES = 32768 };

typedef struct Block {
    struct Block *next;
    max_align_t bytes[];
} Block;

typedef struct Adopted {
    struct Adopted *next;
    void *object;
    GDestroyNotify destroy;
} Adopted;

struct Arena {
    Block *blocks;
    char *free;
    size_t free_bytes;
    size_t next_block_bytes;
    Adopted *adopted;
};

Arena *arena_new(void)
{
    Arena *arena = g_new0(Arena, 1);
    arena->next_block_bytes = FIRST_BLOCK_BYTES;
    return arena;
}

void arena_free(Arena *arena)
{
    if (!arena)
        return;
    for (const Adopted *adopted = arena->adopted; adopted; adopted = adopted->next)
        adopted->destroy(adopted->object);
    while (arena->blocks) {
        Block *next = arena->blocks->next;
        g_free(arena->blocks);
        arena->blocks = next;
    }
    g_free(arena);
}

static char *add_block(Arena *arena, size_t bytes)
{
    Block *block = g_malloc0(sizeof(Block) + bytes);
    block->next = arena->blocks;
    arena->blocks = block;
    return (char *)block->bytes;
}

static bool needs_own_block(const Arena *arena, size_t bytes)
{
#ifdef __SANITIZE_ADDRESS__
    /* So that the sanitizer sees the edges of every allocation. */
    return arena != NULL || bytes > 0;
#else
    return bytes > arena->next_block_bytes / 4;
#endif
}

void *arena_alloc(Arena *arena, size_t count, size_t size)
{
    const size_t alignment = alignof(double);
    size_t bytes = 0;
    if (!g_size_checked_mul(&bytes, count, size) || bytes > G_MAXSSIZE)
        g_error("an allocation of %zu items of %zu bytes overflows", count, size);
    bytes = MAX((bytes + alignment - 1) / alignment * alignment, alignment);

    if (bytes > arena->free_bytes) {
        if (needs_own_block(arena, bytes))
            return add_block(arena, bytes);
        arena->free = add_block(arena, arena->next_block_bytes);
        arena->free_bytes = arena->next_block_bytes;
        arena->next_block_bytes = MIN(arena->next_block_bytes / 4 * 5, (size_t)LARGEST_BLOCK_BYTES);
    }
    void *memory = arena->free;
    arena->free += bytes;
    arena->free_bytes -= bytes;
    return memory;
}

void *arena_copy(Arena *arena, const void *items, size_t count, size_t size)
{
    void *copy = arena_alloc(arena, count, size);
    if (count > 0)
        memcpy(copy, items, count * size);
    return copy;
}

char *arena_strndup(Arena *arena, const char *text, size_t length)
{
    return memcpy(arena_alloc(arena, length + 1, 1), text, length);
}

char *arena_strdup(Arena *arena, const char *text)
{
    return text ? arena_strndup(arena, text, strlen(text)) : NULL;
}

char *arena_printf(Arena *arena, const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *text = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    return arena_strdup(arena, text);
}

void *arena_adopt(Arena *arena, void *object, GDestroyNotify destroy)
{
    Adopted *adopted = ARENA_NEW(arena, Adopted, 1);
    *adopted = (Adopted){arena->adopted, object, destroy};
    arena->adopted = adopted;
    return object;
}

static void free_child(void *child)
{
    arena_free(child);
}

Arena *arena_child(Arena *parent)
{
    return arena_adopt(parent, arena_new(), free_child);
}
