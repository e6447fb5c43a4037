# An option is a member of its enum, a symbol or a string with that member's name, or the plain constant.
const Option = Union{Real,Symbol,AbstractString,Enum}

option_code(name, family, code::Real) = whole(code)

function option_code(name, family, member::Enum)
    member isa family || throw(ArgumentError("$name = $member: must be a $(nameof(parentmodule(family)))"))
    return Int32(member)
end

function option_code(name, family, word::Union{Symbol,AbstractString})
    spelling = uppercase(replace(string(word), r"[- ]" => "_"))
    for member in instances(family)
        string(member) == spelling && return Int32(member)
    end
    known = join(lowercase.(string.(instances(family))), ", ")
    throw(ArgumentError("$name = $word: must be one of $known"))
end
