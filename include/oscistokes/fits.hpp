// One call from a measurement to a fitted analysis; include oscistokes.hpp instead.
#ifndef OSCISTOKES_FITS_HPP
#define OSCISTOKES_FITS_HPP

#include <map>

namespace osk {

/// What every one-call fit may be told, in SI units.
struct ModelOptions {
    /// Constants to hold, by name.
    std::map<std::string, double> fix;
    /// Constants to fit to all the data, each with a hint of its value or 0.
    std::map<std::string, double> fit;
    /// The liquid, which is water at 25 C.
    double viscosity = OSK_WATER_VISCOSITY;
    double density = OSK_WATER_DENSITY;
};

/// The options of a QCM-D fit. For a sensor or a file's units, read the Recording yourself and pass that.
struct RunOptions : ModelOptions {
    /// Constants to fit anew at each time, each with a hint of its value or 0.
    std::map<std::string, double> follow;
    /// When the crystal is bare. Otherwise the first long flat stretch is taken.
    std::optional<Vec2> baseline;
    /// The times to fit, and whether to fit their mean.
    std::optional<Vec2> window;
    bool average = false;
    /// Otherwise all but the fundamental are fitted.
    std::vector<int32_t> overtones;
};

/// The options of a thermal spectrum's fit.
struct SpectrumOptions : ModelOptions {
    /// The frequencies to fit.
    std::optional<Vec2> band;
};

namespace detail {

inline std::string utf8(const std::string &path) { return path; }

/// This takes a std::filesystem::path, whose own string() is not UTF-8 on Windows.
template <class Path, class = decltype(std::declval<Path>().u8string())>
std::string utf8(const Path &path) {
    const auto text = path.u8string();
    return {text.begin(), text.end()};
}

inline Recording as_recording(const Recording &recording) { return recording.copy(); }
template <class Path> Recording as_recording(const Path &path) { return read_recording(utf8(path)); }

inline Spectrum as_spectrum(const Spectrum &spectrum) { return spectrum.copy(); }
template <class Path> Spectrum as_spectrum(const Path &path) { return read_spectrum(utf8(path)); }

inline Domain liquid(const ModelOptions &options) {
    return Domain(Boundary::Wall, HUGE_VAL, HUGE_VAL, options.viscosity, options.density);
}

inline Analysis set_up(Sample sample, const ModelOptions &options) {
    Analysis analysis(sample);
    for (const auto &constant : options.fix) analysis.fix(constant.first, constant.second);
    for (const auto &constant : options.fit) analysis.share(constant.first, constant.second);
    return analysis;
}

inline Analysis fit_run(Sample sample, Recording recording, const RunOptions &options) {
    Analysis analysis = set_up(sample, options);
    for (const auto &constant : options.follow) analysis.follow(constant.first, constant.second);
    if (!options.overtones.empty()) recording.set_overtones(options.overtones);
    if (const auto &times = options.baseline) recording.set_baseline((*times)[0], (*times)[1]);
    if (const auto &times = options.window) recording.set_window((*times)[0], (*times)[1], options.average);
    if (options.average && !options.window) throw Error(OSK_ERROR_ARGUMENT, "average needs a window");
    analysis.fit_recording(liquid(options), recording);
    return analysis;
}

}  // namespace detail

/// Fits the radius, the contact and the coverage of a layer of spheres. The data are a path or a Recording.
template <class Data>
Analysis fit_spheres(const Data &data, double particle_density, RunOptions options = {}) {
    options.fix["particle_density"] = particle_density;
    return detail::fit_run(Sample::Particles, detail::as_recording(data), options);
}

/// Fits the thickness and the modulus of a film. The data are a path or a Recording.
template <class Data>
Analysis fit_film(const Data &data, const RunOptions &options = {}) {
    return detail::fit_run(Sample::Film, detail::as_recording(data), options);
}

/// Fits the stiffness of a cantilever or a trap. The data are a path or a Spectrum. For a trap, fix the sphere's radius
/// and its particle_density.
template <class Data>
Analysis fit_spectrum(const Data &data, Sample sample = Sample::Cantilever, const SpectrumOptions &options = {}) {
    Analysis analysis = detail::set_up(sample, options);
    Spectrum spectrum = detail::as_spectrum(data);
    if (const auto &band = options.band) spectrum.set_band((*band)[0], (*band)[1]);
    analysis.fit_spectrum(detail::liquid(options), spectrum);
    return analysis;
}

}  // namespace osk

#endif
