"""
Beads, springs and rigid bodies in oscillatory Stokes flow. Start from `fit_spheres` with a measured file,
or from `Domain` to build a model.

The shared library is sought in the folder that `OSCISTOKES_LIB` names, then where the system looks.
"""
module Oscistokes

import Serialization

export OscistokesError, set_progress!, set_block_callback!, last_warning_flags, last_warnings
export fit_spheres, fit_film, fit_spectrum

"The C declarations."
module Raw
const library = Sys.iswindows() ? "oscistokes" : "liboscistokes"
include("gc_safe.jl")
include("raw.jl")
end

include("constants.jl")
include("errors.jl")
include("arrays.jl")
include("options.jl")
include("handles.jl")
include("callbacks.jl")
include("calls.jl")
include("fits.jl")
include("serialization.jl")

"The library's version."
version() = VersionNumber(unsafe_string(Raw.osk_version()))

function __init__()
    if haskey(ENV, "OSCISTOKES_LIB")
        push!(Base.DL_LOAD_PATH, ENV["OSCISTOKES_LIB"])
    end
end

end
