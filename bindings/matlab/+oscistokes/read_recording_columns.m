function result = read_recording_columns(path, columns, varargin)
    % Reads a recording as read_recording does, from a file whose columns you name: a log with no header, or
    % one whose names are not understood.
    %
    % Inputs:
    %   path: The file's path. [text]
    %   columns: A name for each column in turn, between commas, such as "time_ms,-,f3,D3". A name that is not
    %     known leaves its column out. If it is empty, the file's own names are used. [text]
    %   sensor: The sensor, counted from 1 as on the instrument, or 0 for the file's first. The default is 0.
    %     [integer]
    %   f0: The fundamental frequency in hertz, or 0 for the file's. A file of shifts has none, and 5 MHz is
    %     then assumed, with a warning wherever it is used. The default is 0.0. [real; 1/time]
    %   convention: Whether the frequencies are divided by the overtone number, as 'whole' or 'per_overtone',
    %     or Constants.FROM_FILE. The default is Constants.FROM_FILE. [option]
    %   dissipation: What the dissipation columns hold, as 'pure', 'ppm', 'half_bandwidth',
    %     'half_bandwidth_per_overtone' or 'peak_width', or Constants.FROM_FILE. The default is
    %     Constants.FROM_FILE. [option]
    %   time_unit: The seconds that 1 stands for in the time column, or 0 for the file's. The default is 0.0.
    %     [real; time]
    %   decimal_mark: The decimal mark, as 'point' or 'comma', or Constants.FROM_FILE. The default is
    %     Constants.FROM_FILE. [option]
    %   sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
    %
    % Results:
    %   recording: The new recording.
    %
    % These inputs are optional, and given by name: sensor, f0, convention, dissipation, time_unit,
    % decimal_mark, sheet.
    [sensor, f0, convention, dissipation, time_unit, decimal_mark, ...
        sheet] = oscistokes.Handle.options(varargin, 'sensor', 0, 'f0', 0.0, 'convention', ...
        oscistokes.Constants.FROM_FILE, 'dissipation', oscistokes.Constants.FROM_FILE, 'time_unit', 0.0, ...
        'decimal_mark', oscistokes.Constants.FROM_FILE, 'sheet', []);
    convention = oscistokes.option_code('convention', convention);
    dissipation = oscistokes.option_code('dissipation', dissipation);
    decimal_mark = oscistokes.option_code('decimal_mark', decimal_mark);
    [recording_] = oscistokes_mex('read_recording_columns', char(path), char(columns), sensor, f0, ...
        convention, dissipation, time_unit, decimal_mark, char(sheet));
    result = oscistokes.Recording(recording_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
