// Enough of CUDA's language to build the kernels for the host. threads.cpp runs them.
#pragma once

#include <math.h>

#include <algorithm>

#define __device__
#define __forceinline__ inline __attribute__((always_inline))
// Blocks run one at a time, so each finds whatever the last one left here.
#define __shared__ static
#define __syncthreads() barrier(__FILE__, __LINE__, false)
#define __syncthreads_or(vote) barrier(__FILE__, __LINE__, vote)

struct Index {
    unsigned x;
};
extern Index threadIdx, blockIdx;

// Waits for the whole block, and tells whether any of its threads has voted.
bool barrier(const char *file, int line, bool vote);

using std::max;
using std::min;

static inline void sincospi(double x, double *sine, double *cosine) { sincos(M_PI * fmod(x, 2), sine, cosine); }
