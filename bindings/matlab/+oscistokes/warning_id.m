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
        case 16384
            id = 'oscistokes:degenerate';
        case 32768
            id = 'oscistokes:assumed';
        case 65536
            id = 'oscistokes:leftOut';
        case 131072
            id = 'oscistokes:spikes';
        case 262144
            id = 'oscistokes:baseline';
        case 524288
            id = 'oscistokes:shortRun';
        case 1048576
            id = 'oscistokes:units';
        case 2097152
            id = 'oscistokes:drift';
        case 4194304
            id = 'oscistokes:onlyFirst';
        case 8388608
            id = 'oscistokes:deadOvertone';
        otherwise
            id = 'oscistokes:warning';
    end
end
