#include "gum/simulation/random.h"

/* SplitMix64, which xoshiro's authors advise for seeding: the n-th number is a hash of n × this step. */
#define SPLITMIX_STEP UINT64_C(0x9e3779b97f4a7c15)

static uint64_t splitmix_hash(uint64_t x)
{
    x = (x ^ (x >> 30)) * UINT64_C(0xbf58476d1ce4e5b9);
    x = (x ^ (x >> 27)) * UINT64_C(0x94d049bb133111eb);
    return x ^ (x >> 31);
}

void random_start(Random *random, uint64_t seed, uint64_t stream)
{
    uint64_t position = splitmix_hash(seed) + stream * RANDOM_LANES * RANDOM_WORDS * SPLITMIX_STEP;
    for (int lane = 0; lane < RANDOM_LANES; lane++) {
        for (int word = 0; word < RANDOM_WORDS; word++) {
            position += SPLITMIX_STEP;
            random->state[word][lane] = splitmix_hash(position);
        }
    }
}
