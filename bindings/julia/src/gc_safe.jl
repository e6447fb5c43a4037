# Whether this argument of a call can make the library call back into Julia.
calls_back(argument) = false

# From Julia 1.9 on, a @cfunction leaves a GC-safe region by itself. Before that, a callback would run
# Julia code during a collection, so a call that has one stays outside the region.
const CALLBACKS_LEAVE_REGION = VERSION >= v"1.9"

# Makes a `ccall` in a GC-safe region, in which other threads can collect garbage without waiting for it.
# Nothing in the region may allocate or throw, so the symbol is looked up and the arguments are converted
# before it, and they are kept alive until after it.
macro gc_safe(call)
    symbol, returns, types = call.args[2:4]
    given = call.args[5:end]
    held = [gensym("held") for _ in given]
    plain = [gensym("plain") for _ in given]
    holding = [:($h = Base.cconvert($t, $g)) for (h, t, g) in zip(held, types.args, given)]
    unwrapping = [:($p = Base.unsafe_convert($t, $h)::$t) for (p, t, h) in zip(plain, types.args, held)]
    entry, state, status = gensym("entry"), gensym("state"), gensym("status")
    foreign = :(ccall($entry, $returns, $types, $(plain...)))
    return esc(quote
        $entry = cglobal($symbol)
        $(holding...)
        GC.@preserve $(held...) begin
            $(unwrapping...)
            if CALLBACKS_LEAVE_REGION || !any(calls_back, tuple($(given...)))
                $state = ccall(:jl_gc_safe_enter, Int8, ())
                $status = $(copy(foreign))
                ccall(:jl_gc_safe_leave, Cvoid, (Int8,), $state)
                $status
            else
                $foreign
            end
        end
    end)
end
