function text = last_warnings()
    % The warnings of the last call, one line for each flag, lowest first.
    text = oscistokes_mex('last_warnings');
end
