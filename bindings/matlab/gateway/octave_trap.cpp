// For Octave only, which lets Ctrl-C and exit through its trap as exceptions. They wait here for the call to end.
#include <exception>
#include <utility>

#include "mex.h"

static std::exception_ptr pending;

extern "C" int call_back(mxArray **result, int count, mxArray **arguments) {
    try {
        return !pending && !mexCallMATLABWithTrap(1, result, count, arguments, "feval");
    } catch (...) {
        pending = std::current_exception();
        return 0;
    }
}

extern "C" void resume_interrupt(void) {
    if (pending) std::rethrow_exception(std::exchange(pending, nullptr));
}
