# One call from a measurement to a fitted analysis.

as_recording(recording::Recording) = copy(recording)
as_recording(path::AbstractString) = read_recording(path)

as_spectrum(spectrum::Spectrum) = copy(spectrum)
as_spectrum(path::AbstractString) = read_spectrum(path)

# Names, or pairs of a name and a hint of its value.
hints(name::Union{Symbol,AbstractString}) = [string(name) => 0.0]
hints(hint::Pair) = [string(hint.first) => hint.second]
hints(several::NamedTuple) = hints(collect(pairs(several)))
hints(several) = [hint for own in several for hint in hints(own)]

function set_up(sample, fixed, fit, follow=())
    analysis = Analysis(sample)
    foreach(((name, value),) -> fix!(analysis, string(name), value), fixed)
    foreach(((name, start),) -> share!(analysis, name; start=start), hints(fit))
    foreach(((name, start),) -> follow!(analysis, name; start=start), hints(follow))
    return analysis
end

function fit_run(sample, data; baseline=nothing, window=nothing, average::Bool=false, overtones=nothing,
                 viscosity::Real=WATER_VISCOSITY, density::Real=WATER_DENSITY, fit=(), follow=(), fixed...)
    average && window === nothing && throw(ArgumentError("average needs a window"))
    analysis, recording = set_up(sample, fixed, fit, follow), as_recording(data)
    overtones === nothing || set_overtones!(recording, overtones)
    baseline === nothing || set_baseline!(recording, baseline...)
    window === nothing || set_window!(recording, window...; average=average)
    return fit_recording!(analysis, Domain(:wall, Inf, Inf, viscosity, density), recording)
end

"""
    fit_spheres(data; particle_density, options...)

Fits the radius, the contact and the coverage of a layer of spheres, and returns the `Analysis`, which shows
its findings. `data` is a path or a `Recording`. All numbers are in SI units.

# Options
- `baseline`, `window`: pairs of times. With `average=true`, the window's mean is fitted.
- `overtones`: those to fit, which otherwise are all but the fundamental.
- `viscosity`, `density`: the liquid, which otherwise is water at 25 °C.
- `fit`, `follow`: constants to fit to all the data or at each time, as names or as `name => hint`.
- Any other keyword holds the model's constant of that name.
"""
fit_spheres(data; options...) = fit_run(:particles, data; options...)

"""
    fit_film(data; options...)

Fits the thickness and the modulus of a film. The data and the options are those of `fit_spheres`.
"""
fit_film(data; options...) = fit_run(:film, data; options...)

"""
    fit_spectrum(data; sample=:cantilever, band, viscosity, density, fit, constants...)

Fits the stiffness of a cantilever, or with `sample=:trap_parallel` or `:trap_normal` that of a trap, which needs
the sphere's `radius` and `particle_density`. `data` is a path or a `Spectrum`, and `band` is a pair of
frequencies. The other options are those of `fit_spheres`.
"""
function fit_spectrum(data; sample::Option=:cantilever, band=nothing, viscosity::Real=WATER_VISCOSITY,
                      density::Real=WATER_DENSITY, fit=(), fixed...)
    analysis, spectrum = set_up(sample, fixed, fit), as_spectrum(data)
    band === nothing || set_band!(spectrum, band...)
    return fit_spectrum!(analysis, Domain(:wall, Inf, Inf, viscosity, density), spectrum)
end
