"A failed call. `status` is an ERROR_ constant."
struct OscistokesError <: Exception
    status::Int32
    message::String
end

Base.showerror(io::IO, failure::OscistokesError) = print(io, "oscistokes: ", failure.message)

# What a callback threw waits in its task's storage, since it cannot pass through the library.
const THROWN = :oscistokes_thrown

const INDEX_NOTE = " (indices in messages start at 0)"

# The library keeps warnings for each thread, but a task may move to another, so each task keeps its own.
const WARNINGS = :oscistokes_warnings
const NO_WARNINGS = (flags=Int32(0), text="")

"The sum of the WARNING_ flags of this task's last call, or 0."
last_warning_flags() = get(task_local_storage(), WARNINGS, NO_WARNINGS).flags

"The warnings of this task's last call, one line for each flag, lowest first."
last_warnings() = get(task_local_storage(), WARNINGS, NO_WARNINGS).text

function issue_warnings()
    flags = Raw.osk_last_warning_flags()
    text = unsafe_string(Raw.osk_last_warnings())
    task_local_storage(WARNINGS, (flags=flags, text=text))
    for line in split(text, '\n'; keepempty=false)
        flag = flags & -flags
        flags -= flag
        note = any(isdigit, line) ? INDEX_NOTE : ""
        @warn string(line, note) flag
    end
    return nothing
end

function check(status::Int32)
    issue_warnings()
    status == OK && return nothing
    if haskey(task_local_storage(), THROWN)
        throw(pop!(task_local_storage(), THROWN))
    end
    message = unsafe_string(Raw.osk_last_error())
    note = occursin("[", message) ? INDEX_NOTE : ""
    throw(OscistokesError(status, message * note))
end
