function result = series_spectrum(samples, sample_rate)
    % Creates the spectrum of a time series. Fits of it include aliasing, unless set_aliasing says otherwise.
    % A drift is subtracted if there is one, and notes then says so.
    %
    % Inputs:
    %   samples: The evenly spaced samples. [real, n; the signal's unit]
    %   sample_rate: The samples per second. [real; 1/time]
    %
    % Results:
    %   spectrum: The new spectrum.
    [spectrum_] = oscistokes_mex('series_spectrum', samples, sample_rate);
    result = oscistokes.Spectrum(spectrum_);
    oscistokes.Handle.issue_warnings();
end
% Generated from include/oscistokes.h by `make bindings`.
