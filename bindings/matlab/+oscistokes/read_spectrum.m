function result = read_spectrum(path, varargin)
    % Reads a power spectrum or a time series from a table, as text or xlsx. Whatever is not given is worked
    % out from the file, and notes tells how. If the file is ambiguous, the call fails and names the argument
    % that settles it.
    %
    % Inputs:
    %   path: The file's path. [text]
    %   column: The name of the signal's column. If left out, the file must have only one. [text]
    %   sample_rate: The samples per second of a time series, or 0 to find that from its times. The default is
    %     0.0. [real; 1/time]
    %   averages: How many periodogram values each point of a spectrum is the mean of, or 0 to take that from
    %     a column or else from the scatter. The default is 0.0. [real; dimensionless]
    %   decimal_mark: The decimal mark, as 'point' or 'comma', or Constants.FROM_FILE. The default is
    %     Constants.FROM_FILE. [option]
    %   sheet: The name of a workbook's sheet. If left out, the one with the data is read. [text]
    %
    % Results:
    %   spectrum: The new spectrum.
    %
    % These inputs are optional, and given by name: column, sample_rate, averages, decimal_mark, sheet.
    [column, sample_rate, averages, decimal_mark, sheet] = oscistokes.Handle.options(varargin, 'column', ...
        [], 'sample_rate', 0.0, 'averages', 0.0, 'decimal_mark', oscistokes.Constants.FROM_FILE, 'sheet', ...
        []);
    decimal_mark = oscistokes.option_code('decimal_mark', decimal_mark);
    [spectrum_] = oscistokes_mex('read_spectrum', char(path), char(column), sample_rate, averages, ...
        decimal_mark, char(sheet));
    result = oscistokes.Spectrum(spectrum_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
