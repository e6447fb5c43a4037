abstract type Handle end

"A liquid, its boundary, a structure and the settings for solving them."
mutable struct Domain <: Handle
    address::Ptr{Cvoid}
    # The library holds only these callbacks' addresses.
    progress::Any
    blocks::Any
    Domain(address::Ptr{Cvoid}) = finalizer(release!, new(address, nothing, nothing))
end

"The response at one frequency. It outlives its domain."
mutable struct Solution <: Handle
    address::Ptr{Cvoid}
    Solution(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"Weighted configurations of one structure."
mutable struct Ensemble <: Handle
    address::Ptr{Cvoid}
    Ensemble(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"Measured shifts, the parameters to explain them by, and the result once it has been run."
mutable struct Fit <: Handle
    address::Ptr{Cvoid}
    Fit(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"One sensor's QCM-D run, with its baseline and the choice of what to fit."
mutable struct Recording <: Handle
    address::Ptr{Cvoid}
    Recording(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"A measured power spectrum, with the choice of what to fit."
mutable struct Spectrum <: Handle
    address::Ptr{Cvoid}
    Spectrum(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"A ready-made model of a sample, and its last findings."
mutable struct Analysis <: Handle
    address::Ptr{Cvoid}
    Analysis(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

"The running mean of the shifts over a simulation's frames."
mutable struct Mean <: Handle
    address::Ptr{Cvoid}
    Mean(address::Ptr{Cvoid}) = finalizer(release!, new(address))
end

destroy(domain::Domain) = Raw.osk_domain_destroy(domain.address)
destroy(solution::Solution) = Raw.osk_solution_destroy(solution.address)
destroy(ensemble::Ensemble) = Raw.osk_ensemble_destroy(ensemble.address)
destroy(fit::Fit) = Raw.osk_fit_destroy(fit.address)
destroy(recording::Recording) = Raw.osk_recording_destroy(recording.address)
destroy(spectrum::Spectrum) = Raw.osk_spectrum_destroy(spectrum.address)
destroy(analysis::Analysis) = Raw.osk_analysis_destroy(analysis.address)
destroy(mean::Mean) = Raw.osk_mean_destroy(mean.address)

# After `finalize`, a handle is NULL, which every call refuses.
function release!(handle::Handle)
    destroy(handle)
    handle.address = C_NULL
    return nothing
end

# Through this, ccall keeps the object alive for the length of the call.
Base.unsafe_convert(::Type{Ptr{Cvoid}}, handle::Handle) = handle.address

# A copy of the address alone would dangle once the original is freed.
Base.deepcopy_internal(handle::Handle, ::IdDict) = handle
function Base.deepcopy_internal(handle::Union{Domain,Fit,Recording,Spectrum,Analysis,Mean}, seen::IdDict)
    return get!(() -> copy(handle), seen, handle)
end

# Room for the findings of a structure with hundreds of constants.
const DESCRIPTION_BYTES = 1 << 16

# A handle that is busy or has been freed says so.
function description(handle::Handle)
    text = zeros(UInt8, DESCRIPTION_BYTES)
    return Raw.osk_describe(handle, length(text), text) == OK ? string_of(text) : unsafe_string(Raw.osk_last_error())
end

Base.show(io::IO, handle::Handle) = print(io, nameof(typeof(handle)), "(", split(description(handle), '\n')[1], ")")
Base.show(io::IO, ::MIME"text/plain", handle::Handle) = print(io, nameof(typeof(handle)), ": ", description(handle))
