"A failed call. `status` is an ERROR_ constant."
struct OscistokesError <: Exception
    status::Int32
    message::String
end

Base.showerror(io::IO, failure::OscistokesError) = print(io, "oscistokes: ", failure.message)

# What a callback threw waits in its task's storage, since it cannot pass through the library.
const THROWN = :oscistokes_thrown

function check(status::Int32)
    status == OK && return nothing
    if haskey(task_local_storage(), THROWN)
        throw(pop!(task_local_storage(), THROWN))
    end
    message = unsafe_string(Raw.osk_last_error())
    note = occursin("[", message) ? " (indices in messages start at 0)" : ""
    throw(OscistokesError(status, message * note))
end
