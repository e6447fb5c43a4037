// The C++ wrapper's typed options; include oscistokes.hpp instead.
#ifndef OSCISTOKES_OPTIONS_HPP
#define OSCISTOKES_OPTIONS_HPP

#include <cstdint>
#include <type_traits>

namespace osk {

/// An argument that takes a member of one enum, or the plain OSK_ constant. A member of another enum does not compile.
template <class Enum>
class Option {
public:
    Option() = default;
    Option(Enum member) : code_(static_cast<int32_t>(member)) {}

    template <class Integer, std::enable_if_t<std::is_convertible_v<Integer, int32_t>, int> = 0>
    Option(Integer code) : code_(static_cast<int32_t>(code)) {}

    /// The integer that C takes.
    int32_t code() const noexcept { return code_; }

private:
    int32_t code_ = 0;
};

}  // namespace osk

#endif
