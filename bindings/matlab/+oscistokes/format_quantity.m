function result = format_quantity(value, unit, varargin)
    % Writes a value as a person would: in an everyday unit such as nm, kPa or ng/cm^2, and rounded as far as
    % its error allows.
    %
    % Inputs:
    %   value: The value. [real; that unit]
    %   unit: An SI unit, as quantity spells it. Any other is left as it is. [text]
    %   standard_error: Its standard error, or 0 for none. The default is 0.0. [real; that unit]
    %
    % Results:
    %   words: The value, its error and the everyday unit. [text]
    %
    % These inputs are optional, and given by name: standard_error.
    [standard_error] = oscistokes.Handle.options(varargin, 'standard_error', 0.0);
    text_size = 256;
    [words_] = oscistokes_mex('format_quantity', value, standard_error, char(unit), text_size);
    result = words_;
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
