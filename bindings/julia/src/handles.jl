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

destroy(domain::Domain) = Raw.osk_domain_destroy(domain.address)
destroy(solution::Solution) = Raw.osk_solution_destroy(solution.address)
destroy(ensemble::Ensemble) = Raw.osk_ensemble_destroy(ensemble.address)
destroy(fit::Fit) = Raw.osk_fit_destroy(fit.address)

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
Base.deepcopy_internal(domain::Domain, seen::IdDict) = get!(() -> copy(domain), seen, domain)
Base.deepcopy_internal(fit::Fit, seen::IdDict) = get!(() -> copy(fit), seen, fit)
