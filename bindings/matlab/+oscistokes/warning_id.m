function id = warning_id(flag)
    % The identifier of the warning with this WARNING_ constant.
    % Generated from include/oscistokes.h by `make bindings`.
    switch flag
        case 1
            id = 'oscistokes:gap';
        case 2
            id = 'oscistokes:penetration';
        case 4
            id = 'oscistokes:overlap';
        case 8
            id = 'oscistokes:deformed';
        case 16
            id = 'oscistokes:image';
        case 32
            id = 'oscistokes:restLength';
        case 64
            id = 'oscistokes:notDilute';
        case 128
            id = 'oscistokes:negativeMass';
        case 256
            id = 'oscistokes:notCausal';
        case 512
            id = 'oscistokes:extrapolated';
        case 1024
            id = 'oscistokes:spin';
        case 2048
            id = 'oscistokes:onBound';
        case 4096
            id = 'oscistokes:rejected';
        case 8192
            id = 'oscistokes:undetermined';
        otherwise
            id = 'oscistokes:warning';
    end
end
