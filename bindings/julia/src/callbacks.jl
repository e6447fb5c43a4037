function cancels(work)
    # A callback may yield, and the library must be resumed on the thread that called it.
    task = current_task()
    was_sticky = task.sticky
    task.sticky = true
    try
        return Int32(work() === false)
    catch failure
        task_local_storage(THROWN, failure)
        return Int32(1)
    finally
        task.sticky = was_sticky
    end
end

# The blocks that a callback meant: those that it returned, or else its argument as it left it.
function new_blocks(before, after, returned)
    returned isa AbstractArray{<:Number} || return after
    # An assignment returns its right-hand side, and a broadcast one a view.
    returned isa SubArray && parent(returned) === after && return after
    size(returned) == size(after) && return convert(Array{ComplexF64,3}, returned)
    was_assigned = before != after || any(block -> block == returned, eachslice(after; dims=3))
    was_assigned && return after
    throw(DimensionMismatch("the block callback's result has the size $(size(returned)), not $(size(after))"))
end

is_set(held) = held !== nothing && held[] !== nothing
Raw.calls_back(domain::Domain) = is_set(domain.progress) || is_set(domain.blocks)

function hear(user::Ptr{Cvoid}, stage::Int32, done::Int64, total::Int64, residual::Cdouble)::Int32
    callback = unsafe_pointer_to_objref(user)[]
    return cancels(() -> callback(stage, done, total, residual))
end

function shape_blocks(user::Ptr{Cvoid}, omega::Cdouble, n::Csize_t, address::Ptr{ComplexF64})::Int32
    callback = unsafe_pointer_to_objref(user)[]
    return cancels() do
        held = unsafe_wrap(Array, address, (3, 3, Int(n)))
        blocks = by_rows(held)
        returned = callback(omega, blocks)
        copyto!(held, by_rows(new_blocks(by_rows(held), blocks, returned)))
    end
end

"""
Sets `callback(stage, done, total, residual)`, which hears of progress and cancels by returning `false`.
`nothing` removes it. What it throws cancels the call, which then throws it.
"""
function set_progress!(domain::Domain, callback)
    held = Ref{Any}(callback)
    entry = @cfunction(hear, Int32, (Ptr{Cvoid}, Int32, Int64, Int64, Cdouble))
    check(Raw.osk_set_progress(domain, callback === nothing ? C_NULL : entry, pointer_from_objref(held)))
    domain.progress = held
    return domain
end

"Sets `callback(omega, blocks)`, which changes blocks(3, 3, n) in place or returns new ones. `nothing` removes it."
function set_block_callback!(domain::Domain, callback)
    held = Ref{Any}(callback)
    entry = @cfunction(shape_blocks, Int32, (Ptr{Cvoid}, Cdouble, Csize_t, Ptr{ComplexF64}))
    check(Raw.osk_set_block_callback(domain, callback === nothing ? C_NULL : entry, pointer_from_objref(held)))
    domain.blocks = held
    return domain
end

function share_callbacks(original::Domain, duplicate::Domain)
    duplicate.progress = original.progress
    duplicate.blocks = original.blocks
    return duplicate
end
