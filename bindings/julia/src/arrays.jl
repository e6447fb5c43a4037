# An input as the flat array that C reads. A symbol in `dims` is a length, which the first input to have
# it sets. An input that lacks its last dimension, such as a number, stands for all along it.
function take(lengths, name, value, element, dims)
    given = value isa Tuple ? (length(value),) : size(value)
    flat = convert(Vector{element}, vec(collect(value)))
    found = given
    if length(given) == length(dims) - 1 && dims[end] isa Symbol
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

# C holds each 3 x 3 matrix row by row.
by_rows(entries) = permutedims(reshape(entries, 3, 3, :), (2, 1, 3))

string_of(bytes) = String(bytes[1:findfirst(iszero, bytes)-1])
