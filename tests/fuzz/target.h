/* What each fuzz target defines. libFuzzer calls it, and so does replay.c. A target aborts when a promise
 * of the code under test is broken; the sanitizers find the rest. */
#pragma once

#include <stddef.h>
#include <stdint.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);
