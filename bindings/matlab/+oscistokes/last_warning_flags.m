function flags = last_warning_flags()
    % The sum of the WARNING_ constants of the last call, or 0.
    flags = oscistokes_mex('last_warning_flags');
end
