// MATLAB and Octave raise Ctrl-C, exit and a lack of memory as C++ exceptions, which must not unwind through
// the library's frames. One that a callback throws waits here until the library has returned.
#include <exception>

static std::exception_ptr pending;

extern "C" int guarded(int (*work)(void *data), void *data) {
    try {
        return !pending && work(data);
    } catch (...) {
        pending = std::current_exception();
        return 0;
    }
}

extern "C" void resume_interrupt(void) {
    const std::exception_ptr thrown = pending;
    pending = nullptr;
    if (thrown) std::rethrow_exception(thrown);
}
