// The C++ wrapper's exceptions; include oscistokes.hpp instead.
#ifndef OSCISTOKES_ERROR_HPP
#define OSCISTOKES_ERROR_HPP

#include <exception>
#include <stdexcept>
#include <string>
#include <utility>

#include "../oscistokes.h"
#include "warnings.hpp"

namespace osk {

/// A failed call.
class Error : public std::runtime_error {
public:
    Error(int32_t status, const std::string &message) : std::runtime_error(message), status_(status) {}

    /// An OSK_ERROR_ constant.
    int32_t status() const noexcept { return status_; }

private:
    int32_t status_;
};

namespace detail {

/// What a callback threw. It waits here, since it cannot pass through the library.
/// It is inside a function, because MinGW would define a thread's variable once for each source file.
inline std::exception_ptr &thrown() {
    static thread_local std::exception_ptr waiting;
    return waiting;
}

inline void check(int32_t status) {
    if (thrown()) std::rethrow_exception(std::exchange(thrown(), nullptr));
    if (status != OSK_OK) throw Error(status, osk_last_error());
    issue_warnings();
}

inline Error wrong_length(const std::string &name, size_t found, size_t expected) {
    return {OSK_ERROR_ARGUMENT, name + " has " + std::to_string(found) + " items, not " + std::to_string(expected)};
}

}  // namespace detail
}  // namespace osk

#endif
