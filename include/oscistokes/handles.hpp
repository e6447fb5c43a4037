// The C++ wrapper's ownership of handles and callbacks; include oscistokes.hpp instead.
#ifndef OSCISTOKES_HANDLES_HPP
#define OSCISTOKES_HANDLES_HPP

#include <functional>
#include <memory>
#include <ostream>

#include "arrays.hpp"

namespace osk {

/// The library's version, as "major.minor.patch".
inline std::string version() { return osk_version(); }

/// Hears an OSK_STAGE_ constant, the work done, its total and the residual; false cancels.
using ProgressCallback = std::function<bool(int32_t, int64_t, int64_t, double)>;
/// Gets omega and the n blocks' matrices, and changes them.
using BlockCallback = std::function<void(double, size_t, Tensor *)>;

namespace detail {

/// Owns a handle, and can be moved but not copied.
template <class T, void (*destroy)(T *)>
class Handle {
public:
    /// The handle, for the C interface.
    T *get() const noexcept { return handle_.get(); }

    /// What it holds, in UTF-8 and for a person to read. A fitted analysis gives its verdict and its findings.
    std::string describe() const {
        // Room for the findings of a structure with hundreds of constants.
        std::vector<char> text(1 << 16);
        check(osk_describe(get(), text.size(), text.data()));
        return text.data();
    }

    friend std::ostream &operator<<(std::ostream &out, const Handle &handle) { return out << handle.describe(); }

protected:
    void own(T *handle) noexcept { handle_.reset(handle); }

private:
    struct Destroy {
        void operator()(T *handle) const noexcept { destroy(handle); }
    };
    std::unique_ptr<T, Destroy> handle_;
};

/// A domain's callbacks. What one throws cancels the call, which then throws it.
class Watched : public Handle<osk_domain, osk_domain_destroy> {
public:
    /// An empty function removes the callback.
    void set_progress(ProgressCallback callback) {
        auto held = hold(std::move(callback));
        check(osk_set_progress(get(), held ? hear : nullptr, held.get()));
        progress_ = std::move(held);
    }

    /// An empty function removes the callback.
    void set_block_callback(BlockCallback callback) {
        auto held = hold(std::move(callback));
        check(osk_set_block_callback(get(), held ? shape : nullptr, held.get()));
        blocks_ = std::move(held);
    }

protected:
    void take_callbacks(const Watched &original) {
        progress_ = original.progress_;
        blocks_ = original.blocks_;
    }

private:
    template <class Callback>
    static std::shared_ptr<Callback> hold(Callback callback) {
        return callback ? std::make_shared<Callback>(std::move(callback)) : nullptr;
    }

    template <class Work>
    static int32_t cancels(Work work) noexcept {
        try {
            return !work();
        } catch (...) {
            thrown() = std::current_exception();
            return 1;
        }
    }

    static int32_t hear(void *user, int32_t stage, int64_t done, int64_t total, double residual) {
        return cancels([&] { return (*static_cast<ProgressCallback *>(user))(stage, done, total, residual); });
    }

    static int32_t shape(void *user, double omega, size_t n, double *blocks) {
        return cancels([&] {
            (*static_cast<BlockCallback *>(user))(omega, n, reinterpret_cast<Tensor *>(blocks));
            return true;
        });
    }

    std::shared_ptr<ProgressCallback> progress_;
    std::shared_ptr<BlockCallback> blocks_;
};

}  // namespace detail
}  // namespace osk

#endif
