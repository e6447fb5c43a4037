// The library's own kernels, built for the host and listed by name.

#include "machine.h"
#include "threads.h"

#define KERNEL(name, threads, function, ...)                                                          \
    static const Kernel &name = kernels()[#name] = {threads, sizeof(__VA_ARGS__), [](const void *argument) { \
        function(*static_cast<const __VA_ARGS__ *>(argument));                                        \
    }};

#include "entries.cu"
