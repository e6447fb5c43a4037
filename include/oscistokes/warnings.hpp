// The C++ wrapper's warnings; include oscistokes.hpp instead.
#ifndef OSCISTOKES_WARNINGS_HPP
#define OSCISTOKES_WARNINGS_HPP

#include <atomic>
#include <functional>
#include <iostream>
#include <memory>
#include <mutex>
#include <sstream>
#include <string>
#include <utility>

#include "../oscistokes.h"

namespace osk {

/// Gets an OSK_WARNING_ constant and its text, on the thread that made the call. What it throws, the call throws.
using WarningHandler = std::function<void(int32_t, const std::string &)>;

/// The sum of the OSK_WARNING_ flags of this thread's last call, or 0.
inline int32_t last_warning_flags() { return osk_last_warning_flags(); }

/// The warnings of this thread's last call, one line for each flag, lowest first.
inline std::string last_warnings() { return osk_last_warnings(); }

namespace detail {

/// Stands in for std::mutex, which MinGW's win32 threads lack. It is held only while a pointer is copied.
class SpinLock {
public:
    void lock() noexcept {
        while (taken_.exchange(true, std::memory_order_acquire)) {
        }
    }
    void unlock() noexcept { taken_.store(false, std::memory_order_release); }

private:
    std::atomic<bool> taken_{false};
};

inline SpinLock warning_handler_lock;
inline std::shared_ptr<const WarningHandler> warning_handler;

inline void print_each_kind_once(int32_t flag, const std::string &text) {
    static std::atomic<int32_t> printed{0};
    if (!(printed.fetch_or(flag) & flag)) std::cerr << "oscistokes: warning: " + text + "\n";
}

inline WarningHandler current_warning_handler() {
    std::unique_lock<SpinLock> lock(warning_handler_lock);
    const auto handler = warning_handler;
    lock.unlock();
    return handler && *handler ? *handler : print_each_kind_once;
}

/// Hands each warning of the call just made to the handler.
inline void issue_warnings() {
    int32_t flags = last_warning_flags();
    if (flags == 0) return;
    // The text is copied first, since the handler may make calls of its own.
    std::istringstream lines(last_warnings());
    const WarningHandler handler = current_warning_handler();
    for (std::string line; std::getline(lines, line);) {
        const int32_t lowest = flags & -flags;
        flags -= lowest;
        handler(lowest, line);
    }
}

}  // namespace detail

/// Sets the handler for all threads, and returns the one before. An empty function restores the default,
/// which writes the first warning of each kind to std::cerr.
inline WarningHandler set_warning_handler(WarningHandler handler) {
    auto held = std::make_shared<const WarningHandler>(std::move(handler));
    std::unique_lock<detail::SpinLock> lock(detail::warning_handler_lock);
    held.swap(detail::warning_handler);
    lock.unlock();
    return held ? *held : WarningHandler();
}

}  // namespace osk

#endif
