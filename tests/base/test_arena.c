#include "support/testing.h"

#include "base/arena.h"
#include "base/parallel.h"

#include <stdalign.h>
#include <string.h>

enum { CHILDREN = 40, PIECES = 40 };

typedef struct {
    Arena *arena;
    unsigned char *pieces[PIECES];
    size_t faults;
} Child;

/* From 1 byte to 60 kB: together enough to reach the largest chunks. */
static size_t piece_size(size_t index)
{
    return 1 + index * index * index;
}

static size_t count_other_than(const unsigned char *bytes, size_t size, unsigned char expected)
{
    size_t count = 0;
    for (size_t i = 0; i < size; i++)
        count += bytes[i] != expected ? 1 : 0;
    return count;
}

static unsigned char mark_of(size_t child, size_t piece)
{
    return (unsigned char)((child + piece) % 255 + 1);
}

static void fill_child(size_t index, void *children)
{
    Child *child = (Child *)children + index;
    for (size_t i = 0; i < PIECES; i++) {
        unsigned char *piece = child->pieces[i] = arena_alloc(child->arena, piece_size(i), 1);
        child->faults += count_other_than(piece, piece_size(i), 0) + (uintptr_t)piece % alignof(double);
        memset(piece, mark_of(index, i), piece_size(i));
    }
}

static void children_on_several_threads_get_zeroed_memory_of_their_own(void **state UNUSED)
{
    /* The second round is given memory that the first has written. */
    for (int round = 0; round < 2; round++) {
        g_autoptr(Arena) arena = arena_new();
        Child *children = ARENA_NEW(arena, Child, CHILDREN);
        for (size_t i = 0; i < CHILDREN; i++)
            children[i].arena = arena_child(arena);
        parallel_for(CHILDREN, fill_child, children);
        for (size_t i = 0; i < CHILDREN; i++) {
            assert_int_equal(children[i].faults, 0);
            for (size_t j = 0; j < PIECES; j++)
                assert_int_equal(count_other_than(children[i].pieces[j], piece_size(j), mark_of(i, j)), 0);
        }
    }
}

static void small_pieces_stay_aligned_as_blocks_grow(void **state UNUSED)
{
    g_autoptr(Arena) arena = arena_new();
    for (int i = 0; i < 20000; i++)
        assert_int_equal((uintptr_t)ARENA_NEW(arena, double, 1) % alignof(double), 0);
}

static void count_destruction(void *counter)
{
    ++*(int *)counter;
}

static void what_a_descendant_adopted_goes_with_the_root(void **state UNUSED)
{
    int destroyed = 0;
    Arena *root = arena_new();
    arena_adopt(root, &destroyed, count_destruction);
    arena_adopt(arena_child(arena_child(root)), &destroyed, count_destruction);
    assert_int_equal(destroyed, 0);
    arena_free(root);
    assert_int_equal(destroyed, 2);
}

int main(void)
{
    const struct CMUnitTest tests[] = {
        cmocka_unit_test(children_on_several_threads_get_zeroed_memory_of_their_own),
        cmocka_unit_test(small_pieces_stay_aligned_as_blocks_grow),
        cmocka_unit_test(what_a_descendant_adopted_goes_with_the_root),
    };
    return cmocka_run_group_tests(tests, NULL, NULL);
}
