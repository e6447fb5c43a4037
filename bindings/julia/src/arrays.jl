# Among the lengths, this marks one that is 1 only because a single item stood in place of a list.
const SINGLE = :single_item

# An input as the flat array that C reads. A symbol in `dims` is a length, which the first input to have
# it sets. An input that lacks its last dimension, such as a number, stands for all along it.
function take(lengths, name, value, element, dims)
    if value === missing || any(ismissing, value)
        throw(ArgumentError("$name has a missing entry, which only a fit's data may have"))
    end
    if element <: Integer && are_booleans(value)
        throw(ArgumentError("$name must hold integers, not booleans"))
    end
    given = value isa Tuple ? (length(value),) : size(value)
    flat = convert(Vector{element}, vec(collect(value)))
    found = given
    if length(given) == length(dims) - 1 && dims[end] isa Symbol
        haskey(lengths, dims[end]) || (lengths[SINGLE] = 1)
        found = (given..., get(lengths, dims[end], 1))
        flat = repeat(flat, found[end])
    end
    if length(found) == length(dims)
        for (dim, extent) in zip(dims, found)
            dim isa Symbol && get!(lengths, dim, extent)
        end
    end
    expected = map(dim -> dim isa Symbol ? get(lengths, dim, dim) : dim, dims)
    found == expected || throw(DimensionMismatch("$name has the size $given, not $expected"))
    return flat
end

are_booleans(value) = !isempty(value) && all(item -> item isa Bool, value)

# Indices as they are, or those at which a mask is true. `expected()` tells how long a mask must be.
function selected(name, value, expected)
    (value isa Union{AbstractVector,Tuple} && are_booleans(value)) || return value
    if length(value) != expected()
        throw(DimensionMismatch("$name is a mask of length $(length(value)), not $(expected())"))
    end
    return [place for (place, chosen) in enumerate(value) if chosen]
end

# A float with a fraction throws an InexactError.
whole(number::Integer) = number
whole(number::Real) = Int64(number)

one_index(name, index::Real) = whole(index)
one_index(name, index::Bool) = throw(ArgumentError("$name must be one index, not a boolean"))

# One number stands for the three axes.
per_axis(value) = value isa Number ? fill(value, 3) : value

# C holds each 3 x 3 matrix row by row.
by_rows(entries) = permutedims(reshape(entries, 3, 3, :), (2, 1, 3))

string_of(bytes) = String(bytes[1:findfirst(iszero, bytes)-1])
