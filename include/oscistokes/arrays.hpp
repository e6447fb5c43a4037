// The C++ wrapper's arrays; include oscistokes.hpp instead.
#ifndef OSCISTOKES_ARRAYS_HPP
#define OSCISTOKES_ARRAYS_HPP

#include <array>
#include <complex>
#include <cstring>
#include <initializer_list>
#include <iterator>
#include <optional>
#include <type_traits>
#include <vector>

#include "error.hpp"

namespace osk {

using Complex = std::complex<double>;
using Vec2 = std::array<double, 2>;
using Vec3 = std::array<double, 3>;
using Pair = std::array<int64_t, 2>;
using Phasor3 = std::array<Complex, 3>;
using Tensor = std::array<Phasor3, 3>;

namespace detail {

/// The numbers of which a T is made.
template <class T> struct Scalar { using type = T; };
template <> struct Scalar<Complex> { using type = double; };
template <class T, size_t n> struct Scalar<std::array<T, n>> : Scalar<T> {};

}  // namespace detail

/// An input: any container, a list in braces, or one value that stands for all. {} leaves it out.
/// Booleans in place of a list of indices are a mask.
template <class T>
class List {
    template <class Item>
    static constexpr bool fits = std::is_convertible_v<Item, T> &&
                                 !(std::is_integral_v<T> && std::is_floating_point_v<std::decay_t<Item>>);

    template <class Item>
    static constexpr bool is_boolean = std::is_integral_v<T> && (std::is_same_v<std::decay_t<Item>, bool> ||
                                       std::is_same_v<std::decay_t<Item>, std::vector<bool>::const_reference>);

public:
    List() = default;
    List(std::initializer_list<T> items) : items_(items) {}

    template <class Item, std::enable_if_t<is_boolean<Item>, int> = 0>
    List(std::initializer_list<Item> mask) : items_(std::in_place, mask.begin(), mask.end()), booleans_(true) {}

    template <class Item, std::enable_if_t<fits<Item>, int> = 0>
    List(const Item &item) : items_(std::in_place, 1, static_cast<T>(item)), repeats_(true), booleans_(is_boolean<Item>) {}

    template <class Range, std::enable_if_t<fits<decltype(*std::begin(std::declval<const Range &>()))>, long> = 0>
    List(const Range &range)
        : items_(std::in_place, std::begin(range), std::end(range)), booleans_(is_boolean<decltype(*std::begin(range))>) {}

    /// `count` items from a flat array of numbers, such as a simulation's coordinates.
    static List from(const typename detail::Scalar<T>::type *numbers, size_t count) {
        List list(std::vector<T>(count, T{}));
        if (count > 0) std::memcpy(static_cast<void *>(list.items_->data()), numbers, count * sizeof(T));
        return list;
    }

    bool given() const { return items_.has_value(); }
    /// Whether it is one value, and not a list.
    bool is_single() const { return repeats_; }
    size_t size() const { return given() ? items_->size() : 0; }

    /// Indices as they are, or those at which a mask is true. One boolean is no mask, and stays to be refused.
    List selected() const {
        if (!booleans_ || repeats_) return *this;
        std::vector<T> indices;
        for (size_t index = 0; index < size(); index++) {
            if ((*items_)[index]) indices.push_back(static_cast<T>(index));
        }
        return List(indices);
    }

    /// The same, where `count()` tells how long a mask must be.
    template <class Count>
    List selected(const std::string &name, Count count) const {
        if (booleans_ && !repeats_) {
            const auto expected = static_cast<size_t>(count());
            if (size() != expected) throw detail::wrong_length("the mask " + name, size(), expected);
        }
        return selected();
    }

    /// Exactly n items, or none if it was left out.
    std::vector<T> optional(const char *name, size_t n) const { return given() ? required(name, n) : std::vector<T>(); }

    /// Exactly n items.
    std::vector<T> required(const char *name, size_t n) const {
        if (booleans_) throw Error(OSK_ERROR_ARGUMENT, std::string(name) + " must hold integers, not booleans");
        if (repeats_) return std::vector<T>(n, items_->front());
        if (size() != n) throw detail::wrong_length(name, size(), n);
        return items_.value_or(std::vector<T>());
    }

private:
    std::optional<std::vector<T>> items_;
    bool repeats_ = false;
    bool booleans_ = false;
};

/// Constants along x, y and z. One number stands for all three axes of all items.
class PerAxis : public List<Vec3> {
public:
    using List<Vec3>::List;
    PerAxis() = default;
    PerAxis(const List<Vec3> &list) : List<Vec3>(list) {}

    template <class Number, std::enable_if_t<std::is_arithmetic_v<Number>, short> = 0>
    PerAxis(Number number) : List<Vec3>(Vec3{double(number), double(number), double(number)}) {}
};

/// A matrix, row by row.
template <class T>
class Table {
public:
    Table(size_t rows, size_t columns) : rows_(rows), columns_(columns) {
        if (columns > 0 && rows > items_.max_size() / columns) throw std::length_error("oscistokes: too large a table");
        items_.resize(rows * columns);
    }

    Table(const std::vector<std::vector<T>> &rows) : rows_(rows.size()), columns_(rows_ ? rows[0].size() : 0) {
        for (const auto &row : rows) {
            if (row.size() != columns_) throw detail::wrong_length("a row", row.size(), columns_);
            items_.insert(items_.end(), row.begin(), row.end());
        }
    }

    void require_shape(const std::string &name, size_t rows, size_t columns) const {
        if (rows_ != rows) throw detail::wrong_length(name, rows_, rows);
        if (columns_ != columns) throw detail::wrong_length("a row of " + name, columns_, columns);
    }

    size_t rows() const { return rows_; }
    size_t columns() const { return columns_; }
    T &operator()(size_t row, size_t column) { return items_[row * columns_ + column]; }
    const T &operator()(size_t row, size_t column) const { return items_[row * columns_ + column]; }
    T *data() { return items_.data(); }
    const T *data() const { return items_.data(); }

private:
    size_t rows_, columns_;
    std::vector<T> items_;
};

namespace detail {

/// The length of the first list that was given.
template <class First, class... Rest>
size_t length(const First &first, const Rest &...rest) {
    if constexpr (sizeof...(rest) > 0) {
        if (!first.given()) return length(rest...);
    }
    return first.size();
}

/// Whether one value was given in place of each list that was given at all.
template <class... Lists>
bool is_single(const Lists &...lists) {
    return (lists.given() || ...) && ((lists.is_single() || !lists.given()) && ...);
}

template <class T> const void *address(const T &value) { return &value; }
template <class T> const void *address(const std::optional<T> &value) { return value ? &*value : nullptr; }
template <class T> const void *address(const std::vector<T> &items) { return items.empty() ? nullptr : items.data(); }
template <class T> const void *address(const Table<T> &items) { return items.data(); }

/// Any of these, as the array of numbers that C sees.
template <class Number, class T>
Number *flat(T &value) {
    static_assert(std::is_const_v<Number> || !std::is_const_v<T>);
    return static_cast<Number *>(const_cast<void *>(address(value)));
}

}  // namespace detail
}  // namespace osk

#endif
