# A handle travels as the library's bytes, since its address means nothing in another process.
const Saved = Union{Domain,Solution,Ensemble,Mean}

from_bytes(::Type{Domain}, saved) = domain_from_bytes(saved)
from_bytes(::Type{Solution}, saved) = solution_from_bytes(saved)
from_bytes(::Type{Ensemble}, saved) = ensemble_from_bytes(saved)
from_bytes(::Type{Mean}, saved) = mean_from_bytes(saved)

function Serialization.serialize(stream::Serialization.AbstractSerializer, handle::Saved)
    # A handle that the stream already has is only referred to. The tag makes the reader remember what follows it.
    Serialization.serialize_cycle(stream, handle) && return nothing
    Serialization.writetag(stream.io, Serialization.SHARED_REF_TAG)
    Serialization.serialize_type(stream, typeof(handle))
    return Serialization.serialize(stream, to_bytes(handle))
end

function Serialization.serialize(::Serialization.AbstractSerializer, handle::Handle)
    throw(ArgumentError("a $(typeof(handle)) cannot be serialized; serialize what its functions return"))
end

function Serialization.deserialize(stream::Serialization.AbstractSerializer, ::Type{T}) where {T<:Saved}
    return from_bytes(T, Serialization.deserialize(stream))
end
