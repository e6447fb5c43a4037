function cancels(work)
    try
        return Int32(work() === false)
    catch failure
        task_local_storage(THROWN, failure)
        return Int32(1)
    end
end

function hear(user::Ptr{Cvoid}, stage::Int32, done::Int64, total::Int64, residual::Cdouble)::Int32
    callback = unsafe_pointer_to_objref(user)[]
    return cancels(() -> callback(stage, done, total, residual))
end

function shape_blocks(user::Ptr{Cvoid}, omega::Cdouble, n::Csize_t, address::Ptr{ComplexF64})::Int32
    callback = unsafe_pointer_to_objref(user)[]
    return cancels() do
        held = unsafe_wrap(Array, address, (3, 3, Int(n)))
        blocks = by_rows(held)
        callback(omega, blocks)
        copyto!(held, by_rows(blocks))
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

"Sets `callback(omega, blocks)`, which changes blocks(3, 3, n) in place. `nothing` removes it."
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
